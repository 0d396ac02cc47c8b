import type { ReactNode } from 'react'
import { Providers } from './providers'

export const metadata = { title: 'Specwire with Next', icons: 'data:,' }
// The board changes, and the API need not run during a build.
export const dynamic = 'force-dynamic'

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

import { unwrap } from '@specwire/fetch'
import { retry } from '@specwire/fetch/middleware'
import type { ReactNode } from 'react'
import { api } from '../../lib/api'

export const dynamic = 'force-dynamic'

/** Next memoizes a GET within one render, yet each retry reaches the server. */
export default async function Retried(): Promise<ReactNode> {
  const patient = api.with({ middleware: [retry()] })
  const user = unwrap(await patient.get('getUser', { params: { userId: 'platform' } }))
  return <h1>{user.name}</h1>
}

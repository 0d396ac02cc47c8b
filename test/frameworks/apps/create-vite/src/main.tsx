import { createRoot } from 'react-dom/client'
import { BrowserCalls } from './browser-calls'

createRoot(document.getElementById('root') as HTMLElement).render(<BrowserCalls />)

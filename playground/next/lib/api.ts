import { createApi } from '@specwire/fetch'

export const api = createApi({ cache: 'no-store' })

import { createApi } from '@specwire/fetch'

export const baseUrl = 'API_ORIGIN'
export const api = createApi({ baseUrl })

export const shown = ({ data }: { data?: unknown }) => JSON.stringify(data)

/** A call whose name no scan can find. */
export const computedCall = () => api.get(atob('ENCODED_NAME') as never).then(shown)

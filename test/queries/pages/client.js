import { createApi } from '@specwire/fetch'
import { createQueryClient } from '@specwire/query'

export const client = createQueryClient(createApi(import.meta.env.BOARD_URL))

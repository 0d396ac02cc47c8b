import { unwrap } from '@specwire/fetch'
import { api } from '../../lib/api'

export async function GET(): Promise<Response> {
  return Response.json(unwrap(await api.get('getTask', { params: { taskId: '1' } })))
}

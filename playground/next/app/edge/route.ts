import { api } from '../../lib/api'

export const runtime = 'edge'

export async function GET(): Promise<Response> {
  const { data, error, status } = await api.get('/tasks/{task_id}', { params: { taskId: '2' } })
  return Response.json(data ?? error, { status })
}

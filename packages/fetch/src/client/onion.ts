import type { ApiRequest, Middleware } from '../request.ts'
import { send } from './send.ts'

/** Takes a request through `layers`, outermost first, and sends it. */
export async function runOnion(request: ApiRequest, layers: readonly Middleware[]): Promise<Response> {
  const [layer, ...inner] = request.postponed?.insertInto(layers) ?? layers
  return layer ? layer(request, (passed) => runOnion(passed, inner)) : send(request)
}

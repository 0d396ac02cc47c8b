import { openContract } from './contract.ts'
import { answerFailure, isAbort } from './failure.ts'
import { problem } from './problem.ts'
import { createAdmit } from './request/admit.ts'
import { allowedBy, createRouter, matchFor } from './request/router.ts'
import { urlOf } from './request/url.ts'
import { type Reply, toResponse, withoutBody } from './response/reply.ts'
import type { Contract, Handle, HandlerOptions, Handlers } from './types.ts'
import { createTrim } from './values/trim.ts'

type LooseHandler = (input: object) => Reply | Promise<Reply>

/** Routes, parses and checks each request by the document, and sends what the operation's handler gives. */
export function createHandler<Document extends Contract, Context = undefined>(
  contract: Document,
  handlers: Handlers<Document, Context>,
  options?: HandlerOptions,
): Handle<Context>
export function createHandler(contract: Contract, handlers: object, options: HandlerOptions = {}): Handle<unknown> {
  const opened = openContract('createHandler', contract, options, ['basePath'])
  const route = createRouter(opened.api, { baseUrl: options.basePath })
  const admit = createAdmit(opened)
  const replying = { trim: createTrim(opened.api.schemas, 'response'), shape: opened.shape }

  async function answer(request: Request, context: unknown): Promise<Response> {
    const url = urlOf(request)
    const matches = route(url)
    if (matches.length === 0) return problem(404, 'No operation has this path.')
    const match = matchFor(matches, request.method)
    if (!match) return problem(405, `This path takes ${allowedBy(matches)}.`, {}, { allow: allowedBy(matches) })

    const { operation } = match
    const handler: LooseHandler | undefined = Reflect.get(handlers, operation.name)
    if (!handler || handler === Reflect.get(Object.prototype, operation.name))
      return problem(501, `${operation.name} has no handler.`)
    const fail = (error: unknown): Promise<Response> => answerFailure(error, request, operation.name, options)
    try {
      const input = await admit(request, url, match)
      if (input instanceof Response) return input
      const reply = await handler.call(handlers, Object.assign(input, { request, context }))
      return toResponse(operation, reply, replying, {
        isAbort: (error) => isAbort(error, request),
        onError: (error) => void fail(error).catch(() => {}),
      })
    } catch (error) {
      return fail(error)
    }
  }

  return (request, context) =>
    request.method === 'HEAD' ? answer(request, context).then(withoutBody) : answer(request, context)
}

import type { Limits } from './limits.ts'

/** The default export of `df/server.mjs`. */
export interface Contract {
  readonly format: number
  readonly '~types'?: { operations: object; webhooks: object }
}

type Types<Document extends Contract> = NonNullable<Document['~types']>

type WithContext<Context> = [Context] extends [undefined] ? unknown : { context: Context }

/** It is conditional so that the compiler resolves it before it types the function, and `status: 200` stays 200. */
type Handler<Entry, Context> = [Entry] extends [{ input: infer Input; reply: infer Reply }]
  ? (input: Input & { request: Request } & WithContext<Context>) => Reply | Promise<Reply>
  : never

/** A function for each operation, by its name. With a `Context`, each also gets the one that came with its request. */
export type Handlers<Document extends Contract, Context = undefined> = {
  [Name in keyof Types<Document>['operations']]: Handler<Types<Document>['operations'][Name], Context>
}

/** A web Request in, and a Response out. */
export type Handle<Context = undefined> = [Context] extends [undefined]
  ? (request: Request) => Promise<Response>
  : (request: Request, context: Context) => Promise<Response>

/** A function for each event that is of interest, by the webhook's key. */
export type WebhookHandlers<Document extends Contract> = {
  [Event in keyof Types<Document>['webhooks']]?: (input: {
    body: Types<Document>['webhooks'][Event]
    request: Request
  }) => unknown
}

export interface CommonOptions {
  limits?: { [Name in keyof Limits]?: Limits[Name] | undefined } | undefined
  /**
   * Gets what a handler throws. The answer is the Response that it gives, or else a 500 that says nothing more. To hand
   * the error to the framework, throw it again. Default: it is logged.
   */
  onError?: ((error: unknown, origin: { request: Request; operation: string | undefined }) => unknown) | undefined
}

export interface HandlerOptions extends CommonOptions {
  /** The path below which the operations are. Default: the path of the document's server, or none. */
  basePath?: string | undefined
}

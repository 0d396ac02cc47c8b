import type { OpenApiDocument, Options } from '../config/options.ts'
import { type ModelCache, withoutCache } from '../normalize/cache.ts'
import type { NormalMedia, NormalOperation } from '../normalize/document.ts'
import { normalize } from '../normalize/index.ts'
import { constrains } from '../normalize/keywords/annotations.ts'
import { routeLabel } from '../normalize/operations.ts'
import type { Warn } from '../problems/problem.ts'
import type { Origins } from '../read/locate.ts'
import type { Api, ApiResponse, Operation, RequestBody } from './api.ts'
import type { ModelContext } from './context.ts'
import { createFilter } from './filter.ts'
import { isStreamingBody } from './habits/spring.ts'
import { toContent } from './media.ts'
import { nameOperations } from './names.ts'
import { toParameters } from './parameters.ts'
import { mayHaveBody } from './responses.ts'

export interface ModelOptions extends Pick<Options, 'convertCase' | 'include' | 'exclude' | 'operationName'> {
  /** The server name. Default: `'openapi.json'`. */
  name?: string
}

function toBody(operation: NormalOperation, context: ModelContext): RequestBody | undefined {
  if (!operation.body) return undefined
  const { required, description, content, source } = operation.body
  if (operation.method === 'get' || operation.method === 'head') {
    const message = `${routeLabel(operation)} has a request body, which fetch cannot send, so it is left out. Use POST or QUERY.`
    context.warn('body-not-allowed', message, source)
    return undefined
  }
  const body = { required, description, content: toContent(content, context) }
  context.origins.set(body, source)
  return body
}

const rankOf = ({ status }: ApiResponse): number => (status === 'default' ? 2 : status.endsWith('X') ? 1 : 0)

function toResponses({ method, responses }: NormalOperation, context: ModelContext): ApiResponse[] {
  const { schemas, origins } = context
  const successes = responses.filter(({ status, content }) => status.startsWith('2') && content.length > 0)
  // Any type with any schema says no more than no content does: the answer is read as whatever it is.
  const isOpen = (content: NormalMedia[]): boolean =>
    successes.length < 2 &&
    content.every(({ type, schema }) => type === '*/*' && (!constrains(schema) || isStreamingBody(schema, schemas)))
  return [...new Map(responses.map((response) => [response.status, response])).values()]
    .map(({ status, description, content, headers, source }) => {
      const isEmpty = !mayHaveBody(method, status) || isOpen(content)
      const response = { status, description, content: isEmpty ? [] : toContent(content, context), headers }
      origins.set(response, source)
      return response
    })
    .sort((a, b) => rankOf(a) - rankOf(b) || (a.status < b.status ? -1 : 1))
}

function toOperation(declared: NormalOperation, name: string, isWebhook: boolean, context: ModelContext): Operation {
  const { operationId, method, path, summary, description, deprecated, tags, security, baseUrl } = declared
  const operation: Operation = {
    name,
    operationId,
    method,
    path,
    summary,
    description,
    deprecated,
    tags,
    security,
    baseUrl: baseUrl === context.baseUrl ? undefined : baseUrl,
    parameters: toParameters(declared, isWebhook, context),
    body: toBody(declared, context),
    responses: toResponses(declared, context),
  }
  context.origins.set(operation, declared.source)
  return operation
}

/** `origins` is filled with where each part of the model stands in the document. */
export function buildModel(
  document: OpenApiDocument,
  options: ModelOptions,
  report: Warn,
  origins: Origins,
  cache: ModelCache = withoutCache(),
): Api {
  const warn: Warn = (...warning) => {
    cache.markUncacheable()
    report(...warning)
  }
  const { name = 'openapi.json', convertCase = 'camel' } = options
  const filter = createFilter(options)
  const normal = normalize(document, filter?.keeps, origins, warn, cache)
  for (const pattern of filter?.unmatched ?? []) {
    warn('unmatched-pattern', `The pattern ${pattern} matches no operation. Write '/a/**', 'get /a/*' or 'tag:a'.`)
  }
  // Each schema that an operation's model reads becomes its dependency.
  const get = cache.track('named schema', (key) => normal.schemas.get(key))
  const schemas = Object.assign(new Map(normal.schemas), { get })
  const context: ModelContext = { schemas, baseUrl: normal.baseUrl, convertCase, origins, warn, cache }

  function toOperations(declared: NormalOperation[], isWebhook: boolean): Operation[] {
    const names = nameOperations(declared, convertCase, isWebhook ? undefined : options.operationName, warn)
    return declared.map((each) => {
      const name = names.get(each) ?? each.path
      const make = (): Operation => toOperation(each, name, isWebhook, context)
      return cache.memoize('modelled operation', [each, name, isWebhook, context.baseUrl], make)
    })
  }

  return {
    ...normal,
    name,
    operations: toOperations(normal.operations, false),
    webhooks: toOperations(normal.webhooks, true),
  }
}

/** The model of a parsed document of any supported version. It touches no file, and runs in a browser too. */
export function buildApi(document: OpenApiDocument, options: ModelOptions = {}, warn: Warn = () => {}): Api {
  return buildModel(document, options, warn, new Map())
}

import { asArray, asObject, asString, type JsonObject, member } from '../../read/json-value.ts'
import { isUrl } from '../../read/location.ts'
import { addressOf } from './address.ts'
import { fieldsOf, isForm, isJson, mediaTypeOf, readBody } from './bodies.ts'
import { type Body, type Exchange, methods, type Pairs } from './exchange.ts'

const pageType = /html|(?:java|ecma)script|^text\/(?:css|x-component)|^(?:image|font|video|audio)\/|font|wasm|manifest/i
const assetPath = /\.(?:html?|[cm]?js|css|map|png|jpe?g|gif|svg|ico|webp|avif|woff2?|ttf|wasm|webmanifest)$/i

export function isHar(value: unknown): boolean {
  const log = member(value, 'log')
  const entries = member(log, 'entries')
  return (
    Array.isArray(entries) && (member(log, 'creator') !== undefined || entries.some((one) => member(one, 'request')))
  )
}

function pairsOf(list: unknown): Pairs {
  return asArray(list).map((pair) => [asString(member(pair, 'name')) ?? '', asString(member(pair, 'value')) ?? ''])
}

function header(message: JsonObject, wanted: string): string | undefined {
  return pairsOf(message.headers).find(([name]) => name.toLowerCase() === wanted)?.[1]
}

/** Browsers write `x-unknown` where there was no type. */
function contentTypeOf(message: JsonObject, content: JsonObject): string {
  const type = header(message, 'content-type') ?? asString(content.mimeType) ?? ''
  return type.includes('/') ? type : ''
}

function textOf({ text, encoding }: JsonObject): string {
  const recorded = asString(text) ?? ''
  return encoding === 'base64' ? Buffer.from(recorded, 'base64').toString() : recorded
}

async function requestBody(request: JsonObject): Promise<Body | undefined> {
  const posted = asObject(request.postData)
  const [contentType, text, params] = [contentTypeOf(request, posted), textOf(posted), asArray(posted.params)]
  const hasLength = Number(header(request, 'content-length') ?? request.bodySize) > 0
  if (!text && params.length === 0 && !hasLength && !isForm(mediaTypeOf(contentType))) return undefined
  const body = await readBody(contentType, text)
  if (body.values.length > 0 || params.length === 0 || !isForm(body.type)) return body
  const fields = params.map(asObject).map(({ name, value = '', fileName }): [string, unknown] => {
    const isFile = fileName !== undefined || value === '(binary)'
    return [String(name), isFile ? new Blob() : String(value)]
  })
  return { ...body, values: [fieldsOf(fields)] }
}

async function responseBody(response: JsonObject): Promise<Body | undefined> {
  const content = asObject(response.content)
  const [contentType, text] = [contentTypeOf(response, content), textOf(content)]
  const isEmpty = !text && (!contentType || header(response, 'content-length') === '0')
  return isEmpty ? undefined : readBody(contentType, text)
}

/** Whether a script made the request for its data. Not every recorder says who made it. */
function isApiCall(entry: JsonObject, url: URL): boolean {
  const [request, response] = [asObject(entry.request), asObject(entry.response)]
  const type = contentTypeOf(response, asObject(response.content))
  const isPreflight = request.method === 'OPTIONS' && header(request, 'access-control-request-method') !== undefined
  const isData = isJson(mediaTypeOf(type))
  if (isPreflight || pageType.test(type.replace(/;.*/s, ''))) return false
  if (request.method === 'GET' && assetPath.test(url.pathname) && (!isData || url.pathname.endsWith('.map')))
    return false
  const maker = asString(entry._resourceType) ?? header(request, 'sec-fetch-dest') ?? 'fetch'
  // An API's URL may have been opened in a tab.
  return /^(?:fetch|xhr|eventsource|empty)$/i.test(maker) || (isData && /^(?:document|other)$/.test(maker))
}

async function exchangeOf(entry: JsonObject): Promise<Exchange | undefined> {
  const [request, response] = [asObject(entry.request), asObject(entry.response)]
  const [address, method] = [asString(request.url) ?? '', String(request.method).toLowerCase()]
  if (!isUrl(address) || !URL.canParse(address) || !methods.includes(method)) return undefined
  const url = new URL(address)
  // With a 304, a browser records the body from its cache, and a script sees a 200.
  const status = response.status === 304 && textOf(asObject(response.content)) ? 200 : Number(response.status)
  if (!/^[245]\d\d$/.test(String(status)) || !isApiCall(entry, url)) return undefined
  return {
    ...addressOf(url, pairsOf(request.headers)),
    method,
    request: ['get', 'head'].includes(method) ? undefined : await requestBody(request),
    status,
    response: method === 'head' || status === 204 || status === 205 ? undefined : await responseBody(response),
  }
}

/** The answered API calls of a HAR, and how many other entries it has. */
export async function readHar(har: unknown): Promise<{ exchanges: Exchange[]; leftOut: number }> {
  const entries = asArray(member(member(har, 'log'), 'entries'))
  const read = await Promise.all(entries.map((entry) => exchangeOf(asObject(entry))))
  const exchanges = read.filter((exchange) => exchange !== undefined)
  return { exchanges, leftOut: entries.length - exchanges.length }
}

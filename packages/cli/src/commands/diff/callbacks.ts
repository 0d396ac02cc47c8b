import type { OpenApiDocument } from '@specwire/generator'

type Node = Record<string, unknown>

const longestChain = 32

function follow(document: OpenApiDocument, start: unknown): Node {
  let node: Node = Object(start)
  for (let step = 0; step < longestChain && String(node.$ref).startsWith('#/'); step++) {
    const keys = String(node.$ref)
      .split('/')
      .slice(1)
      .map((key) => unescape(key).replaceAll('~1', '/').replaceAll('~0', '~'))
    node = Object(keys.reduce((holder: unknown, key) => Object(holder)[key], document))
  }
  return node
}

/** The model has no callbacks. To a client they are webhooks, so they are compared as those. */
export function callbacksAsWebhooks(document: OpenApiDocument): OpenApiDocument {
  const membersOf = (node: unknown): [string, unknown][] =>
    Object.entries(follow(document, node)).filter(([key]) => !key.startsWith('x-'))
  const found: Node = {}
  for (const [path, item] of membersOf(document.paths)) {
    for (const [method, operation] of membersOf(item)) {
      for (const [name, callback] of membersOf(Object(operation).callbacks)) {
        for (const [url, target] of membersOf(callback))
          found[`${name} of ${method.toUpperCase()} ${path} at ${url}`] = target
      }
    }
  }
  return { ...document, webhooks: { ...(document.webhooks ?? document['x-webhooks']), ...found } }
}

import type { Node } from '@babel/types'
import type { AppSource } from './app-sources.ts'
import { type CallSite, siteAt } from './call-site.ts'
import { syntaxOf } from './syntax.ts'

export interface HandlerKey extends CallSite {
  name: string
}

/** Handlers are typed by one of these, and an import names it even where it gives an alias. */
const receiving = /\b(?:createWebhookHandler|WebhookHandlers)\b/

function keyOf(node: Node): Node | undefined {
  return (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') && !node.computed ? node.key : undefined
}

/** The unquoted keys of the objects in each file that receives webhooks, as in `{ taskCompleted: handler }`. */
export function findHandlerKeys(sources: AppSource[]): HandlerKey[] {
  return sources
    .filter(({ code }) => receiving.test(code))
    .flatMap((source) =>
      syntaxOf(source)
        .nodes.flatMap((node) => (node.type === 'ObjectExpression' ? node.properties.map(keyOf) : []))
        .flatMap((key) => (key?.type === 'Identifier' ? { ...siteAt(source, key.start ?? 0), name: key.name } : [])),
    )
}

import type { Api } from '../../model/api.ts'
import { createChecker } from '../../validation/checker.ts'
import { docComment } from '../syntax/doc-comment.ts'
import { typeKey } from '../syntax/literal.ts'
import { inputType } from './handler-input.ts'
import { replyShapes, replyType } from './handler-reply.ts'
import type { TypeWriter } from './writer.ts'

export const handlersName = 'Handlers$$'

/** What each operation's handler gets and gives. `wire` is the same document as it is spelt on the wire. */
export function handlerTable(api: Api, wire: Api, writer: TypeWriter): string {
  const scope = { api, wire, writer, check: createChecker(wire.schemas) }
  const rows = api.operations.map((operation, index) => {
    const input = inputType(operation, wire.operations[index] ?? operation, scope)
    const members = `    input: ${input}\n    reply:${replyType(operation, writer)}\n`
    return `${docComment(operation, '  ')}  ${typeKey(operation.name)}: {\n${members}  }\n`
  })
  return `${replyShapes}export interface ${handlersName} {\n${rows.join('')}}\n`
}

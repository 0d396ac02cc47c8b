import type { NormalOperation } from '../normalize/document.ts'

/** What is left of an operationId without what a framework adds to it, or undefined where it has another form. */
type Shorten = (operationId: string, operation: NormalOperation) => string | undefined

/** `read_item_items__item_id__get` is the function's name, the path and a method. */
const fastapi: Shorten = (operationId, { path }) => {
  const stem = operationId.replace(/_(get|put|post|delete|options|head|patch|trace|query)$/, '')
  // Releases differ in whether a letter beyond ASCII stays.
  const endings = [/[^\p{L}\p{N}_]/gu, /\W/gu].map((others) => path.replace(others, '_'))
  const ending = stem === operationId ? undefined : endings.find((each) => stem.endsWith(each))
  return ending && stem.slice(0, -ending.length)
}

/** `CatsController_findAll` is the class and the method. Most classes have a `findAll`, so their name stays. */
const nestjs: Shorten = (operationId) => operationId.replace(/(?<=.)Controller(?=(V\d+)?_.)/, '')

export const readyMadeNames: Record<'fastapi' | 'nestjs', Shorten> = { fastapi, nestjs }

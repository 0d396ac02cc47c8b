import { type Finding, isRecord, isText, stepsOf } from './finding.ts'
import { fastifyFindings, nestFindings } from './sentences.ts'

const deepest = 32
/** Where a list's item says which field it is about, and what is wrong. */
const placeKeys = [
  'loc',
  'field',
  'pointer',
  'path',
  'instancePath',
  'propertyPath',
  'attr',
  'param',
  'property',
  'fieldName',
  'name',
]
const textKeys = ['msg', 'message', 'defaultMessage', 'detail', 'reason', 'description', 'title']
/** Keys of a map whose messages are about the object itself. */
const aboutTheWhole = /^(non_?field_?errors|__all__|__root__|_errors|_schema|formErrors)$/i
/** Members of a body that hold its errors, at the top or under `error` or `data`. */
const listKeys =
  /^(errors|detail|details|message|issues|violations|invalid[-_]?params|(field|form|validation)_?errors)$/i
/** Members that, with a plain value, speak of the failure as a whole. */
const summaryKeys = /^(message|msg|detail|error|error_description|code|status|status_?code|type|success|ok)$/i

/** An item of a list, as a finding. Django REST framework's items are maps, whose values are never plain text. */
function findingIn(item: Record<string, unknown>, at: string[]): Finding | undefined {
  const { pointer, parameter } = Object(item.source)
  const place = [...placeKeys.map((key) => item[key]), pointer, parameter].find(
    (each) => isText(each) || Array.isArray(each),
  )
  const message = textKeys.map((key) => item[key]).find(isText) ?? (place === undefined ? undefined : item.code)
  if (!isText(message)) return undefined
  // Ajv reports a missing property at its parent.
  const path = [...at, ...stepsOf(place), ...stepsOf(Object(item.params).missingProperty)]
  const located = Array.isArray(item.loc)
  return { path: path.filter((step) => !aboutTheWhole.test(step)), message, located, labelled: located }
}

/** The findings in a message, a list of errors, or a map from field to errors. */
function findingsIn(value: unknown, at: string[] = [], depth = 0): Finding[] {
  if (isText(value)) return [{ path: at, message: value }]
  if (depth > deepest) return []
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => {
      const violations = isRecord(item) && (item.fieldViolations ?? item.field_violations)
      if (violations) return findingsIn(violations, at, depth + 1)
      if (isRecord(item) && '@type' in item) return []
      // An item that is no error holds those of the item that was sent at its index.
      return (
        (isRecord(item) && findingIn(item, at)) || findingsIn(item, isText(item) ? at : [...at, `${index}`], depth + 1)
      )
    })
  }
  if (!isRecord(value)) return []
  const single = depth > 0 && [value.message, value.msg].some(isText) && findingIn(value, at)
  if (single) return [single]
  return Object.entries(value).flatMap(([name, each]) => {
    const steps = aboutTheWhole.test(name) || (name === 'fieldErrors' && 'formErrors' in value) ? [] : stepsOf(name)
    return findingsIn(each, [...at, ...steps], depth + 1)
  })
}

/** Zod 4 gives its issues as JSON in the error's message, and Hono answers with the error. */
function zodIssues({ name, message }: Record<string, unknown>): unknown {
  try {
    return /ZodError$/.test(`${name}`) ? JSON.parse(`${message}`) : undefined
  } catch {
    return undefined
  }
}

function holdsList(value: unknown, depth = 0): boolean {
  if (!isRecord(value) || depth > deepest) return Array.isArray(value)
  return Object.values(value).some((each) => holdsList(each, depth + 1))
}

/** Django REST framework and Rails answer with nothing but a map from field to messages, and a field may have any name. */
function isBareMap(body: Record<string, unknown>, sent: unknown): boolean {
  const entries = Object.entries(body)
  const wasSent = (name: string): boolean => name in Object(sent)
  const isEnvelope = ([name, value]: [string, unknown]): boolean => {
    if (typeof value !== 'object') return !isText(value) || summaryKeys.test(name)
    if (wasSent(name)) return false
    const holdsErrors = Array.isArray(value) && value.some((item) => isRecord(item) && findingIn(item, []))
    return /^(errors?|(field|form|validation)_?errors)$/i.test(name) || (listKeys.test(name) && holdsErrors)
  }
  // Plain text beside a name may be anything, such as a request's id.
  const isField = ([name, value]: [string, unknown]): boolean => holdsList(value) || (wasSent(name) && name !== 'title')
  return !entries.some(isEnvelope) && entries.some(isField)
}

function listsIn(holder: unknown): Finding[] {
  if (!isRecord(holder)) return []
  const lists = Object.entries(holder).filter(([name, value]) => listKeys.test(name) && typeof value === 'object')
  return [zodIssues(holder), ...lists.map(([, list]) => list)].flatMap((list) =>
    // FastAPI's `detail` may be one error.
    findingsIn(list, [], isRecord(list) && list === holder.detail ? 1 : 0),
  )
}

/** Each complaint in a failure's body, beyond its own message. `sent` is the request's body, where it is known. */
export function findingsOf(body: unknown, sent?: unknown): Finding[] {
  if (Array.isArray(body)) return findingsIn(body)
  if (!isRecord(body)) return []
  const sentences = [...fastifyFindings(body), ...nestFindings(body)]
  if (sentences.length > 0) return sentences
  if (isBareMap(body, sent)) return findingsIn(body)
  const { error, data } = body
  // Beside such a list, Hono's `data` is what was sent.
  if (Array.isArray(error)) return [...listsIn(body), ...findingsIn(error)]
  // Stripe's and OpenAI's one error names its parameter.
  const named = isRecord(error) && isText(error.param) ? [error] : []
  return [...[body, error, data].flatMap(listsIn), ...findingsIn(named)]
}

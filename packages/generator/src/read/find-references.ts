import { isContainer, isObject, type JsonObject, member } from './json-value.ts'

/** Objects whose keys are the author's names, so that `default` or `example` is no keyword in them. */
const nameMaps = new Set(
  `properties patternProperties dependentSchemas $defs definitions schemas responses parameters requestBodies headers
  examples securitySchemes securityDefinitions pathItems mediaTypes content encoding webhooks`.split(/\s+/),
)
/** These hold data or prose, or nothing that is generated from. */
const passedOver = new Set('example default enum const value dataValue description links callbacks'.split(' '))
const readExtensions = new Set(['x-webhooks', 'x-ms-paths'])

/** Where a value stands, which decides what its keys mean. */
export interface Position {
  isNameMap: boolean
  /** Within `examples`, where a file that cannot be read is no loss. */
  isExample: boolean
}

export interface Reference extends Position {
  holder: JsonObject
  key: string
}

function mappedBy(discriminator: JsonObject): Reference[] {
  const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {}
  const entries = [
    ...Object.keys(mapping).map((key) => ({ holder: mapping, key })),
    { holder: discriminator, key: 'defaultMapping' },
  ]
  return entries.flatMap(({ holder, key }) => {
    const value = holder[key]
    // Anything else is a schema's name.
    const isReference = typeof value === 'string' && /[#/]|\.(?:json|ya?ml)$/i.test(value)
    return isReference ? { holder, key, isNameMap: false, isExample: false } : []
  })
}

const hasAddress = (ref: unknown): boolean => typeof ref === 'string' && /^[^#]/.test(ref)

/**
 * False where `findReferences` would surely find no other file, which this tells much sooner. What `value` shares
 * with `checked` is known to name none.
 */
export function mayNameFiles(value: unknown, checked?: unknown): boolean {
  if (!isContainer(value) || value === checked) return false
  for (const key in value) {
    const child = value[key]
    if (key === '$ref' && hasAddress(child)) return true
    if (typeof child !== 'object') continue
    if (key === 'discriminator' && isObject(child) && mappedBy(child).some((each) => hasAddress(each.holder[each.key])))
      return true
    if (mayNameFiles(child, member(checked, key))) return true
  }
  return false
}

/** Every `$ref` and discriminator mapping below `root` that is not in `seen`, apart from those in data and extensions. */
export function findReferences(root: unknown, start: Position, seen: Set<unknown>): Reference[] {
  const found: Reference[] = []
  function visit(holder: unknown, { isNameMap, isExample }: Position): void {
    if (!isContainer(holder) || seen.has(holder)) return
    seen.add(holder)
    for (const key of Object.keys(holder)) {
      const value = holder[key]
      if (key === '$ref' && typeof value === 'string') found.push({ holder, key, isNameMap, isExample })
      else if (isNameMap || Array.isArray(holder)) visit(value, { isNameMap: false, isExample })
      else if (key === 'discriminator' && isObject(value)) for (const each of mappedBy(value)) found.push(each)
      else if (!isData(key, value))
        visit(value, { isNameMap: nameMaps.has(key), isExample: isExample || key === 'examples' })
    }
  }
  visit(root, start)
  return found
}

function isData(key: string, value: unknown): boolean {
  return (
    passedOver.has(key) ||
    (key.startsWith('x-') && !readExtensions.has(key)) ||
    (key === 'examples' && Array.isArray(value))
  )
}

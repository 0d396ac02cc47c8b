import { CORE_SCHEMA, constructFromEvents, EVENT_ID, type Event, mergeTag, parseEvents, YAMLException } from 'js-yaml'
import { SpecwireError } from '../problems/problem.ts'
import { tooDeep } from './json.ts'
import { limits } from './limits.ts'
import { type Parsed, placeAt } from './position.ts'
import { checkAliases, createOffsets, keepText } from './yaml-events.ts'
import { indentFlowValues } from './yaml-indent.ts'

// In YAML 1.2, `no` and `2024-01-01` are text. Merge keys are from 1.1, and still much used.
const schema = CORE_SCHEMA.withTags(mergeTag)

function construct(events: Event[], source: string): { values: unknown[]; duplicateAt?: number } {
  const options = { source, schema, maxAliases: -1, maxTotalMergeKeys: limits.aliasedValues }
  try {
    return { values: constructFromEvents(events, options) }
  } catch (error) {
    if (!(error instanceof YAMLException && error.reason.startsWith('duplicated mapping key'))) throw error
    return { values: constructFromEvents(events, { ...options, json: true }), duplicateAt: error.mark?.position }
  }
}

function isPlain(events: Event[], text: string): boolean {
  return !events.some(({ type }) => type === EVENT_ID.ALIAS) && !/^%|\r(?!\n)/m.test(text)
}

/** The value of some lines of a file. Undefined where they are not valid and plain, or give a key twice. */
export function parseYamlPart(text: string, maxDepth: number): unknown {
  try {
    const events = parseEvents(text, { maxDepth })
    if (!isPlain(events, text)) return undefined
    keepText(events, text)
    const { values, duplicateAt } = construct(events, text)
    return duplicateAt === undefined ? values[0] : undefined
  } catch {
    return undefined
  }
}

export function createYamlOffsets(text: string): Parsed['offsetOf'] {
  return createOffsets(parseEvents(text, { maxDepth: limits.nesting }), text)
}

export function parseYaml(text: string, file: string, mayIndent = true): Parsed {
  try {
    const events = parseEvents(text, { maxDepth: limits.nesting })
    checkAliases(events, text, file)
    keepText(events, text)
    const { values, duplicateAt } = construct(events, text)
    const [value, second] = values.filter((each) => each !== null && each !== undefined)
    if (second !== undefined) {
      throw new SpecwireError('bad-document', 'The file holds several YAML documents. Give each its own file.', {
        file,
      })
    }
    const isPlainYaml = mayIndent && duplicateAt === undefined && isPlain(events, text)
    return { value, offsetOf: createOffsets(events, text), duplicateAt, isPlainYaml }
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const indented = error.reason === 'deficient indentation' && mayIndent ? indentFlowValues(text) : text
    if (indented !== text) return { ...parseYaml(indented, file, false), text: indented }
    const offset = error.mark?.position ?? 0
    if (error.reason.includes('maxDepth')) throw tooDeep(file, text, offset)
    // A no-break space comes along from a web page, and cannot be seen.
    const space = text.search(/\u00a0(?<=(?:^ *|:).)/m)
    if (space >= 0) {
      throw new SpecwireError(
        'bad-document',
        'Invalid YAML: this is a no-break space. Type a plain one.',
        placeAt(file, text, space),
      )
    }
    const message = `Invalid YAML: ${error.reason}. Correct it and save again.`
    throw new SpecwireError('bad-document', message, placeAt(file, text, offset))
  }
}

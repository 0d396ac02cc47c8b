import { SpecwireError } from '../problems/problem.ts'
import { type Member, membersAt, tooDeepAt, withoutComments, withoutNonFinite } from './json-scan.ts'
import { limits } from './limits.ts'
import { type Parsed, placeAt } from './position.ts'

export function tooDeep(file: string, text: string, offset: number): SpecwireError {
  const message = `The document nests deeper than the limit of ${limits.nesting} levels. Move the inner part behind a $ref.`
  return new SpecwireError('limit', message, placeAt(file, text, offset))
}

/** `JSON.parse` gives no reliable position, so a second parser finds the fault. */
async function syntaxError(file: string, text: string): Promise<SpecwireError> {
  const { visit, printParseErrorCode } = await import('jsonc-parser')
  let first: { reason: string; offset: number } | undefined
  try {
    visit(text, {
      onError(code, offset) {
        first = {
          reason: printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase(),
          offset,
        }
        throw first
      },
    })
  } catch {}
  const { reason, offset } = first ?? { reason: 'unexpected character', offset: 0 }
  const advice = text.slice(offset).trim() ? 'Correct it and save again.' : 'The file ends too early.'
  return new SpecwireError('bad-document', `Invalid JSON: ${reason}. ${advice}`, placeAt(file, text, offset))
}

export function createJsonOffsets(text: string): Parsed['offsetOf'] {
  const known = new Map<number, Map<string, Member>>()
  return (keys) => {
    const root = text.search(/\S/)
    let current: Member = { at: root, opensAt: root }
    for (const key of keys) {
      if (current.opensAt === undefined) break
      const members = known.get(current.opensAt) ?? membersAt(text, current.opensAt)
      known.set(current.opensAt, members)
      const next = members.get(key)
      if (!next) break
      current = next
    }
    return current.at
  }
}

/** Parses JSON, with comments, trailing commas, NaN and Infinity allowed. */
export async function parseJson(text: string, file: string): Promise<Parsed> {
  const offset = tooDeepAt(text, limits.nesting)
  if (offset !== undefined) throw tooDeep(file, text, offset)
  try {
    return { value: JSON.parse(text), offsetOf: createJsonOffsets(text) }
  } catch {}
  const plain = withoutNonFinite(withoutComments(text))
  try {
    return { value: JSON.parse(plain), offsetOf: createJsonOffsets(plain), text: plain }
  } catch {
    throw await syntaxError(file, plain)
  }
}

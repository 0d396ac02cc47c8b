import type { Api, Operation } from '../model/api.ts'
import type { Schema } from '../normalize/schema.ts'
import type { Surface } from '../normalize/schema-lookup.ts'

/** Something that was emitted, with all that it was made from. */
interface Piece {
  value: unknown
  operation: Operation | undefined
  reads: Set<string>
  /** The schemas of which it saw only the surface. */
  glances: Set<string>
  asks: [giver: string, args: unknown[], answer: string][]
}

/** The pieces of one run, and the model that they came from. */
export interface Pieces {
  api: Api
  made: Map<string, Piece>
}

/** Lets the emitters take a piece from the last run where nothing that it was made from has changed. */
export interface Recall {
  /** The model to emit from. It notes which schemas a piece looks at. */
  api: Api
  /** `make` may depend only on `key`, `operation`, the schemas and security schemes of `api`, and the givers. */
  piece<Value>(key: string, operation: Operation | undefined, make: () => Value): Value
  /** Wraps a function that gives out names. To reuse a piece, it is asked again, and has to answer the same. */
  giver<Args extends unknown[]>(name: string, give: (...args: Args) => string): (...args: Args) => string
  /** Keeps the piece that is being made from being reused, since it does more than give its value. */
  spoil(): void
}

/** For a single run. */
export function withoutRecall(api: Api): Recall {
  return { api, piece: (_key, _operation, make) => make(), giver: (_name, give) => give, spoil() {} }
}

/** The order of keys counts, as it is the order of a type's members. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  if (a instanceof Map) return b instanceof Map && a.size === b.size && (a.size === 0 || isSame([...a], [...b]))
  const keys = Object.keys(b)
  let at = 0
  for (const key in a) if (key !== keys[at++] || !isSame(Reflect.get(a, key), Reflect.get(b, key))) return false
  return at === keys.length && !Array.isArray(b)
}

class WatchedSchemas extends Map<string, Schema> {
  noted: Pick<Piece, 'reads' | 'glances'> | undefined

  override get(name: string): Schema | undefined {
    this.noted?.reads.add(name)
    return super.get(name)
  }

  surface(name: string): Surface | undefined {
    this.noted?.glances.add(name)
    return super.get(name)
  }
}

const withoutProperties = ({ properties, required, ...surface }: Schema): Surface => surface

/** `next` is filled with this run's pieces. */
export function createRecall(last: Pieces | undefined, next: Pieces): Recall {
  const known = isSame(last?.api.securitySchemes, next.api.securitySchemes) ? last?.made : undefined
  const unchanged = new Set<string>()
  const sameSurface = new Set<string>()
  for (const [name, schema] of next.api.schemas) {
    const old = last?.api.schemas.get(name)
    if (isSame(schema, old)) unchanged.add(name)
    if (unchanged.has(name) || (old && isSame(withoutProperties(schema), withoutProperties(old)))) sameSurface.add(name)
  }
  const sameOperations = new Set<Operation>()
  const schemas = new WatchedSchemas(next.api.schemas)
  const givers = new Map<string, (...args: never) => string>()
  let asks: Piece['asks'] | undefined
  let isSpoilt = false

  function holds(piece: Piece, operation: Operation | undefined): boolean {
    if (operation && !sameOperations.has(operation)) {
      if (!isSame(piece.operation, operation)) return false
      sameOperations.add(operation)
    }
    for (const name of piece.reads) if (!unchanged.has(name)) return false
    for (const name of piece.glances) if (!sameSurface.has(name)) return false
    // Asking again also gives out the names in the order that making the piece would.
    return piece.asks.every(([giver, args, answer]) => givers.get(giver)?.(...(args as never)) === answer)
  }

  function record(make: () => unknown): Omit<Piece, 'operation'> {
    const noted = { reads: new Set<string>(), glances: new Set<string>(), asks: [] }
    schemas.noted = noted
    asks = noted.asks
    const value = make()
    schemas.noted = asks = undefined
    return { ...noted, value }
  }

  return {
    api: { ...next.api, schemas },
    piece<Value>(key: string, operation: Operation | undefined, make: () => Value) {
      const old = known?.get(key)
      isSpoilt = false
      const { value, reads, glances, asks } = old && holds(old, operation) ? old : record(make)
      if (!isSpoilt) next.made.set(key, { value, operation, reads, glances, asks })
      return value as Value
    },
    giver(name, give) {
      givers.set(name, give)
      return (...args) => {
        const answer = give(...args)
        asks?.push([name, args, answer])
        return answer
      }
    },
    spoil() {
      isSpoilt = true
    },
  }
}

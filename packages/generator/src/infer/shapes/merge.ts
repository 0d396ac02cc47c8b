import { convertCase } from '../../model/case.ts'
import { latest, type ObjectShape, type Shape } from './shape.ts'

function kindsOf({ scalars, items, object }: Shape): string[] {
  const kinds = [...scalars].flatMap((scalar) => (scalar === 'null' ? [] : scalar.replace('integer', 'number')))
  return [...kinds, ...(items ? ['array'] : []), ...(object ? ['object'] : [])]
}

function shareLabel(a: ObjectShape, b: ObjectShape): boolean {
  const names = new Set(a.labels.map(({ text }) => convertCase(text, 'snake')))
  return b.labels.some(({ text }) => names.has(convertCase(text, 'snake')))
}

/** Whether two objects are one thing: they have the same keys, or the same name and most keys in common. */
function areSame(first: ObjectShape, second: ObjectShape, open: [ObjectShape, ObjectShape][] = []): boolean {
  const [a, b] = [latest(first), latest(second)]
  if (a === b || open.some(([x, y]) => x === a && y === b)) return true
  const sizes = [a.properties.size, b.properties.size]
  const shared = [...a.properties.keys()].filter((key) => b.properties.has(key))
  const isInner = open.length > 0
  if (Math.min(...sizes) === 0 && (!isInner || Math.max(...sizes) > 0)) return isInner && !a.entries && !b.entries
  const hasSameKeys = shared.length === Math.max(...sizes) && (shared.length > 1 || isInner)
  if (!hasSameKeys && !(shared.length * 2 > Math.max(...sizes) && shareLabel(a, b))) return false
  const agree = (x: Shape | undefined, y: Shape | undefined): boolean => {
    if (!x || !y) return true
    const [left, right] = [kindsOf(x), kindsOf(y)]
    if (left.length > 0 && right.length > 0 && !left.some((kind) => right.includes(kind))) return false
    // An empty page of tasks has the keys of a page of users.
    const isEmptyList = x.items && y.items && (kindsOf(x.items).length === 0) !== (kindsOf(y.items).length === 0)
    if (isEmptyList && !isInner && !shareLabel(a, b) && [a, b].some(({ labels }) => labels[0]?.text.endsWith(' list')))
      return false
    return agree(x.items, y.items) && (!x.object || !y.object || areSame(x.object, y.object, [...open, [a, b]]))
  }
  return (
    agree(a.entries, b.entries) &&
    shared.every((key) => agree(a.properties.get(key)?.shape, b.properties.get(key)?.shape))
  )
}

/** The result takes all that either takes. Inner objects are only noted in `pending`, since they may form a circle. */
function joined(a: Shape | undefined, b: Shape | undefined, pending: [ObjectShape, ObjectShape][]): Shape | undefined {
  if (!a || !b) return a ?? b
  if (a.object && b.object) pending.push([a.object, b.object])
  return {
    scalars: new Set([...a.scalars, ...b.scalars]),
    formats: new Set([...a.formats, ...b.formats]),
    items: joined(a.items, b.items, pending),
    object: a.object ?? b.object,
    isUnknown: a.isUnknown || b.isUnknown,
  }
}

function merge(first: ObjectShape, second: ObjectShape): void {
  const pending: [ObjectShape, ObjectShape][] = [[first, second]]
  for (const pair of pending) {
    const [a, b] = [latest(pair[0]), latest(pair[1])]
    if (a === b) continue
    b.successor = a
    a.count += b.count
    a.labels.push(...b.labels)
    for (const key of new Set([...a.properties.keys(), ...b.properties.keys()])) {
      const [own, other] = [a.properties.get(key), b.properties.get(key)]
      // An object that does not name a key may have had it among its entries.
      const shape = joined(own?.shape ?? a.entries, other?.shape ?? b.entries, pending)
      if (shape) a.properties.set(key, { count: (own?.count ?? 0) + (other?.count ?? 0), shape })
    }
    a.entries = joined(a.entries, b.entries, pending)
  }
}

/** Makes one shape of those that repeat, so that each learns from the others what is optional or nullable. */
export function mergeRepeated(objects: ObjectShape[]): void {
  const distinct: ObjectShape[] = []
  for (const object of objects) {
    if (object.successor) continue
    const same = distinct.find((other) => !other.successor && areSame(other, object))
    if (same) merge(same, object)
    else distinct.push(object)
  }
}

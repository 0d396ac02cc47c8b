/** The schemas that are spelt out at a place, with no reference followed. */
function within(raw, found = new Set()) {
  if (typeof raw !== 'object' || raw === null || found.has(raw)) return [...found]
  found.add(raw)
  for (const [key, child] of Object.entries(raw)) if (!/^(examples?|default|x-.*)$/.test(key)) within(child, found)
  return [...found]
}

const list = (value) => (Array.isArray(value) ? value : [])
const members = (node) => [...list(node.oneOf), ...list(node.anyOf)]
const types = (node) => [node?.type ?? []].flat()
const saysOnly = (node, ...keys) =>
  Object.keys(node).every((key) => keys.includes(key) || /^(description|title|default|examples?|x-.*)$/.test(key))

const isUnion = (raw, follow) =>
  (follow(raw)?.discriminator && members(follow(raw)).length > 0) ||
  list(follow(raw)?.allOf).some((part) => isUnion(part, follow))

/** Each kind of difference that docs/moving.md lists, and what in a document causes it. The first that fits counts. */
const kinds = {
  'null member': (node) =>
    [...members(node), ...list(node.allOf)].some((each) => each.nullable && saysOnly(each, 'nullable')),
  'allOf of a discriminated union': (node, { follow }) =>
    list(node.allOf).some((part) => part.$ref && isUnion(part, follow)),
  'required by another part': (node) =>
    [...members(node), ...list(node.allOf)].some((part) =>
      list(part.required).some((name) => !part.properties?.[name]),
    ),
  'keywords beside a $ref': (node) => node.$ref && !saysOnly(node, '$ref', 'readOnly', 'deprecated'),
  'recursive reference': (node) => node.$recursiveRef || node.$dynamicRef,
  'enum on an array': (node) => node.enum && types(node).includes('array'),
  'empty enum': (node) => Array.isArray(node.enum) && node.enum.length === 0,
  'items with no type': (node) => node.items && !node.type,
  'anyOf beside properties': (node) => node.anyOf && (node.properties || node.allOf),
  tag: (node, { follow, raw, tagged }) =>
    tagged.has(raw) ||
    (node.discriminator && members(node).length > 0) ||
    list(node.allOf).some((part) => follow(part)?.discriminator),
  'nullable enum': (node, { flags }) => flags.enum && node.enum && (node.nullable || types(node).includes('null')),
  bounds: (node, { flags }) =>
    flags.arrayLength &&
    ((node.minItems > 0 && node.maxItems > node.minItems) ||
      (node.items?.type === 'array' && (node.minItems || node.maxItems))),
}

export function kindOf(cause) {
  if (cause.isHidden) return 'pattern that stands twice'
  const nodes = within(cause.raw)
  return Object.keys(kinds).find((kind) => nodes.some((node) => kinds[kind](node, cause)))
}

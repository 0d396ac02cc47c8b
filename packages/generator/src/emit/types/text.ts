/** A type, with what is needed to put it inside another. */
export interface TypeText {
  text: string
  /** Set for a union, whose members merge into a union around it. */
  members?: TypeText[]
  /** It needs parentheses before `[]`. */
  loose?: boolean
}

export const unknownType: TypeText = { text: 'unknown' }
export const neverType: TypeText = { text: 'never' }

function distinct(types: TypeText[], neutral: TypeText): TypeText[] {
  // A map would hash each text whole, and a pair is most often a large object and null.
  if (types.length < 4) {
    return types.filter(
      ({ text }, index) => text !== neutral.text && types.findIndex((each) => each.text === text) === index,
    )
  }
  return [...new Map(types.map((type) => [type.text, type])).values()].filter(({ text }) => text !== neutral.text)
}

export function union(types: TypeText[]): TypeText {
  if (types.length === 1 && types[0]) return types[0]
  const members = distinct(
    types.some(({ members }) => members) ? types.flatMap((type) => type.members ?? type) : types,
    neverType,
  )
  if (members.some(({ text }) => text === unknownType.text)) return unknownType
  if (members.length < 2) return members[0] ?? neverType
  return { text: members.map(({ text }) => text).reduce((all, text) => `${all} | ${text}`), members, loose: true }
}

export function intersection(types: TypeText[]): TypeText {
  const parts = distinct(types, unknownType)
  if (parts.length < 2) return parts[0] ?? unknownType
  return { text: parts.map(({ text, members }) => (members ? `(${text})` : text)).join(' & '), loose: true }
}

/** The text as it can stand before `[]` or `?`. */
export function tight({ text, loose }: TypeText): string {
  return loose ? `(${text})` : text
}

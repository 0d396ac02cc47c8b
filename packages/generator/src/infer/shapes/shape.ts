export type Scalar = 'string' | 'integer' | 'number' | 'boolean' | 'null'

/** All that was seen in one place of the samples. It holds no value. */
export interface Shape {
  scalars: Set<Scalar>
  /** Of the strings. `''` stands for one with no format. */
  formats: Set<string>
  /** Set where there was an array, even an empty one. */
  items?: Shape
  object?: ObjectShape
  /** It lies too deep to describe. */
  isUnknown?: boolean
}

export interface Label {
  text: string
  /** What it stands in, to tell it from another of the same name. */
  owner: string
  /** A lower one makes a better name. */
  rank: number
}

export interface ObjectShape {
  /** How many objects there were, and for each property how many had it. */
  count: number
  properties: Map<string, { count: number; shape: Shape }>
  /** What stood under the keys that are data. */
  entries?: Shape
  labels: Label[]
  /** Set once it has been merged into another. */
  successor?: ObjectShape
}

export function latest(object: ObjectShape): ObjectShape {
  let current = object
  while (current.successor) current = current.successor
  return current
}

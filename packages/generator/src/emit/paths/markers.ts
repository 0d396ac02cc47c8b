export const markerNames: string[] = ['$Read', '$Write', 'Readable', 'Writable']

/** For `readWriteMarkers`. openapi-fetch knows a marked property by `$read` and `$write`. */
export const markerTypes = `/** A property that only responses have. */
export type $Read<Value> = { readonly $read: Value }
/** A property that only requests have. */
export type $Write<Value> = { readonly $write: Value }
/** The keys of a type, less those whose values have a mark. */
type Unmarked$<Type, Key extends keyof Type, Mark> = Type[Key] & {} extends Mark ? never : Key
/** A type as a response has it. */
export type Readable<Type> = Type extends $Write<unknown>
  ? never
  : Type extends $Read<infer Value>
    ? Readable<Value>
    : Type extends (infer Item)[]
      ? Readable<Item>[]
      : Type extends object
        ? { [Key in keyof Type as Unmarked$<Type, Key, $Write<unknown>>]: Readable<Type[Key]> }
        : Type
/** A type as a request has it. */
export type Writable<Type> = Type extends $Read<unknown>
  ? never
  : Type extends $Write<infer Value>
    ? Writable<Value>
    : Type extends (infer Item)[]
      ? Writable<Item>[]
      : Type extends object
        ? { [Key in keyof Type as Unmarked$<Type, Key, $Read<unknown>>]: Writable<Type[Key]> } & {
            [Key in keyof Type as Key extends Unmarked$<Type, Key, $Read<unknown>> ? never : Key]?: never
          }
        : Type
`

/** The platform's classes are not named: where a project lacks one, the compiler would make every body `any`. */
type Whole = string | number | boolean | bigint | Date | ((...parameters: never) => unknown)

/** An optional property may also hold undefined, which is left out. */
export type LooseObject<Value> = {
  [Key in keyof Value]: Loose<Value[Key]> | (undefined extends Value[Key] ? undefined : never)
}

/** What may be sent for a value. Sending changes nothing, so its arrays may be readonly. */
export type Loose<Value> = Value extends Whole
  ? Value
  : keyof Value extends never
    ? Value
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? readonly Loose<Item>[]
        : { readonly [Index in keyof Value]: Loose<Value[Index]> }
      : LooseObject<Value>

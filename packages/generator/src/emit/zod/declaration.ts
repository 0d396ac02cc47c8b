/** Parsing is what gives a string its brand, so the input, such as a form's values, has none. */
const brandedValue = `type Input$<T> = T extends string
  ? [keyof T & \`~\${string}\`] extends [never] ? T : string
  : T extends Date | Blob ? T
  : T extends (infer Item)[] ? (Item[] extends T ? Input$<Item>[] : { [Key in keyof T]: Input$<T[Key]> })
  : T extends object ? { [Key in keyof T]: Input$<T[Key]> }
  : T
type Value$<T> = z.ZodType<T, Input$<T>>`

/** The schemas' types are derived from those of `api.d.ts`, so that what Zod infers is what a call takes and gives. */
export const helperTypes = (
  hasBrands: boolean,
): string => `${hasBrands ? brandedValue : 'type Value$<T> = z.ZodType<T, T>'}
type Shape$<T> = {
  [Key in keyof T as string extends Key ? never : Key]-?: {} extends Pick<T, Key>
    ? z.ZodOptional<Value$<Exclude<T[Key], undefined>>>
    : Value$<T[Key]>
}
type Object$<T> = string extends keyof T
  ? z.ZodObject<Shape$<T>, z.core.$catchall<Value$<T[string & keyof T]>>>
  : z.ZodObject<Shape$<T>>
type Enum$<T> = z.ZodEnum<{ [Name in T & string]: Name }>
`

/** The type of the schema that `code` makes, for values of `type`. */
export function zodType(code: string, type: string): string {
  const isNullable = code.endsWith('.nullable()')
  const kind = /^z\.(strictObject|object)\(/.test(code) ? 'Object$' : code.startsWith('z.enum(') ? 'Enum$' : undefined
  if (!kind) return `Value$<${type}>`
  return isNullable ? `z.ZodNullable<${kind}<NonNullable<${type}>>>` : `${kind}<${type}>`
}

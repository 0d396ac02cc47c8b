/** The schemas' types are derived from those of `api.d.ts`, so that what Zod infers is what a call takes and gives. */
export const helperTypes = `type Value$<T> = z.ZodType<T, T>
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

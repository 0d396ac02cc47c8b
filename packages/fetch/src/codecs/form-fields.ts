import type { Style } from './styled.ts'
import { type Days, isComposite, own, tagOf, withDays } from './values.ts'

export interface FormOptions {
  /** By property, where `encoding` gives a style or a media type. */
  styles?: Record<string, Style>
  days?: Days
  /** The properties that may be null. */
  nullable?: string[]
  /** The body of a PATCH, where a field that is absent keeps its value. */
  partial?: boolean
}

/** Encodes each field of a form, and names the one that cannot be sent. `encode` gets a null only where it has to go out. */
export function encodeFields<Encoded>(
  body: unknown,
  { styles, days, nullable, partial }: FormOptions,
  encode: (name: string, value: unknown, style: Style | undefined) => Encoded[],
): Encoded[] {
  const isList = /^(FormData|URLSearchParams)$/.test(tagOf(body))
  const fields = isList ? [...(body as FormData)] : Object.entries(Object(body))
  return fields.flatMap(([name, given]) => {
    if (given === undefined || (given === null && !partial && !nullable?.includes(name))) return []
    try {
      const value = withDays(given, days === true ? days : (own(days, name) ?? own(days, '*')))
      const encoded = encode(name, value, own(styles, name))
      if (partial && encoded.length === 0 && isComposite(value)) {
        throw new TypeError("a form cannot say that it is empty, so it would keep its value. Send it as JSON, or as ''")
      }
      return encoded
    } catch (error) {
      Object(error).message = `body.${name} is invalid: ${Object(error).message}`
      throw error
    }
  })
}

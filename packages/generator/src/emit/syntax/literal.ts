/** A JavaScript and TypeScript string literal. Safe inside a `<script>`, and always on one line. */
export function quote(text: string): string {
  if (/^[\w/{}. -]*$/.test(text)) return `"${text}"`
  return JSON.stringify(text).replace(
    /[\u2028-\u202e\u2066-\u2069]|<(?=[/!])/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

const identifier = /^[A-Za-z_$][\w$]*$/

/** A property's name in a type. */
export function typeKey(name: string): string {
  return identifier.test(name) ? name : quote(name)
}

/** A property's name in an object literal, where a plain `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === '__proto__' ? '["__proto__"]' : typeKey(name)
}

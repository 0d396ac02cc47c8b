const secretField = /passw|secret|(access|refresh|id|api|auth).?(token|key)|^token$/i

/** Whether a body has a field such as `password`. It is a guess, and a wrong one only keeps a write from being queued. */
export function hasSecret(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || !value || depth > 3 || ArrayBuffer.isView(value)) return false
  const fields =
    Symbol.iterator in value && !Array.isArray(value) ? [...(value as URLSearchParams)] : Object.entries(value)
  return fields.some(
    ([name, field]) => (secretField.test(name) && typeof field === 'string') || hasSecret(field, depth + 1),
  )
}

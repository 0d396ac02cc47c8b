/** The message that a failure's body gives itself, if it is text and not markup. */
export function ownMessage(body: unknown): string | undefined {
  const { message, detail, error_description, error, errors, title } = Object(body)
  return [body, message, detail, error_description, error?.message, title, errors?.[0]?.message, error].find(
    (text) => typeof text === 'string' && /^\s*[^\s<{]/.test(text),
  )
}

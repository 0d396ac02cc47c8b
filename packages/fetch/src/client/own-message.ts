/** Where APIs put a failure's message. A body can have any shape, so each may be anything. */
interface Explained {
  message?: unknown
  detail?: unknown
  error_description?: unknown
  error?: Explained
  errors?: Explained[]
  title?: unknown
}

/** The message that a failure's body gives itself, if it is text, and neither markup nor JSON. */
export function ownMessage(body: Explained): string | undefined {
  return [
    body,
    body.message,
    body.detail,
    body.error_description,
    body.error?.message,
    body.title,
    body.errors?.[0]?.message,
    body.error,
  ].find((text): text is string => typeof text === 'string' && /^\s*(?!\[\s*{)[^\s<{]/.test(text))
}

const parameter = /(?:^|;)\s*([^\s=;]+)\s*=\s*("(?:[^"\\]|\\.)*"|[^;]*)/g

function unquoted(text: string): string {
  // Other backslashes are a Windows path's, from a server that does not escape them.
  return /^".*"$/s.test(text) ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text.trim()
}

/** A header gives one character for each byte. Many servers put UTF-8 there. */
function asUtf8(bytes: string): string {
  try {
    return decodeURIComponent(bytes.replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`))
  } catch {
    return bytes
  }
}

/** RFC 8187's `charset'language'text`. */
function extended(value: string): string | undefined {
  const [, charset, text = ''] = /^(utf-8|iso-8859-1)'[^']*'(.*)$/is.exec(value) ?? []
  if (!charset) return undefined
  const bytes = text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return /^utf/i.test(charset) ? asUtf8(bytes) : bytes
}

/** The last part of a path, without what could hide its extension or, on Windows, name a drive or a stream. */
function withoutFolders(path: string): string | undefined {
  const name = path
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
    .replace(/^.*[/\\]|^[a-z]:/is, '')
    .replaceAll(':', '_')
    .trim()
  return /^[. ]*$/.test(name) ? undefined : name
}

/**
 * The name that an answer's Content-Disposition gives its file, with no folder in it, or undefined where it gives none.
 * It takes a result or a Response.
 */
export function fileName(result: { response: Response } | Response): string | undefined {
  const { headers } = 'response' in result ? result.response : result
  const found = [...(headers.get('content-disposition') ?? '').matchAll(parameter)]
  const given = (wanted: string): string =>
    unquoted(found.find(([, name]) => name?.toLowerCase() === wanted)?.[2] ?? '')
  return withoutFolders(extended(given('filename*')) ?? '') ?? withoutFolders(asUtf8(given('filename')))
}

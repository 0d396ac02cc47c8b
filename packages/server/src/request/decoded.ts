/** A percent sign that starts no valid code stays as it is. */
export function decoded(text: string): string {
  if (!text.includes('%')) return text
  return text.replace(/(%[\da-f]{2})+/gi, (codes) => {
    try {
      return decodeURIComponent(codes)
    } catch {
      return codes
    }
  })
}

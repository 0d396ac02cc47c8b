/**
 * Next encodes a query anew before a route handler gets it, so `ids=1,2` comes as `ids=1%2C2`. Which of those commas were
 * separators is lost, and each is taken for one.
 */
export function urlOf(request: Request): URL {
  const url = new URL(request.url)
  if ('nextUrl' in request && url.search.includes('%2C') && !url.search.includes(','))
    url.search = url.search.replaceAll('%2C', ',')
  return url
}

import { convertCase, countOf } from '../../model/case.ts'
import { isPlural, isPrefix, singular } from './route-words.ts'
import { takeName } from './unique.ts'

export interface Route {
  method: string
  path: string
}

const verbs: Record<string, string> = { put: 'replace', patch: 'update' }

const isParameter = (segment: string): boolean => segment.includes('{')
const segmentsOf = (path: string): string[] =>
  path
    .replace(/\.\w+$/, '')
    .split('/')
    .filter(Boolean)

function nounsOf(path: string): string[] {
  const words = segmentsOf(path).filter((segment) => !isParameter(segment))
  const start = words.findIndex((word) => !isPrefix(word))
  return start < 0 ? words.slice(-1) : words.slice(start)
}

export function isCollection(path: string): boolean {
  const last = segmentsOf(path).at(-1) ?? ''
  return !isParameter(last) && isPlural(last)
}

/** What a path is about, in the singular. */
export const resourceOf = (path: string): string => singular(nounsOf(path).at(-1) ?? 'root')

/** `GET /tasks/{id}/comments` is `listTaskComments`. */
function shortName({ method, path }: Route): string {
  const owners = nounsOf(path).slice(0, -1).map(singular)
  const keepsPlural = isCollection(path) && method !== 'post'
  const ofCollection: Record<string, string> = isCollection(path) ? { get: 'list', post: 'create' } : {}
  const noun = keepsPlural ? nounsOf(path).at(-1) : resourceOf(path)
  return convertCase([ofCollection[method] ?? verbs[method] ?? method, ...owners, noun].join(' '), 'camel')
}

/** A distinct operationId for each route. Those that would share one are named by their whole paths. */
export function nameRoutes(routes: Route[]): string[] {
  const uses = countOf(routes.map(shortName))
  const taken = new Set<string>()
  return routes.map((route) => {
    const short = shortName(route)
    const wanted =
      uses.get(short) === 1 ? short : convertCase(`${route.method} ${route.path.replaceAll('{', ' by ')}`, 'camel')
    return takeName(wanted, taken)
  })
}

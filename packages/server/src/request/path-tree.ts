import { decoded } from './decoded.ts'

interface Branch {
  named: Map<string, Branch>
  /** For a segment that holds a parameter. */
  any?: Branch
  ending: number[]
  /** Those that take whatever follows. */
  spanning: number[]
}

const branch = (): Branch => ({ named: new Map(), ending: [], spanning: [] })

/**
 * Narrows a path down to the few templates that it may fit, and gives their indexes in order. The time that it takes
 * depends on the path, and not on how many templates there are.
 */
export function createPathTree(templates: string[][]): (path: string) => number[] {
  const root = branch()
  for (const [index, segments] of templates.entries()) {
    const span = segments.findIndex((segment) => segment.includes('**'))
    let at = root
    for (const segment of span < 0 ? segments : segments.slice(0, span)) {
      const next = (segment.includes('*') ? at.any : at.named.get(decoded(segment))) ?? branch()
      if (segment.includes('*')) at.any = next
      else at.named.set(decoded(segment), next)
      at = next
    }
    at[span < 0 ? 'ending' : 'spanning'].push(index)
  }

  return (path) => {
    const segments = path.replace(/\/$/, '').split('/')
    const found: number[] = []
    function visit(at: Branch | undefined, depth: number): void {
      if (!at) return
      found.push(...at.spanning)
      const segment = segments[depth]
      if (segment === undefined) found.push(...at.ending)
      else for (const next of [at.named.get(decoded(segment)), at.any]) visit(next, depth + 1)
    }
    visit(root, 0)
    return found.sort((a, b) => a - b)
  }
}

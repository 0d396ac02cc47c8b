interface Visit<Node> {
  node: Node
  index: number
  low: number
  next: Iterator<Node>
  loops: boolean
  done: boolean
}

export interface Component<Node> {
  nodes: Node[]
  cyclic: boolean
}

/** The strongly connected components, each after those it leads to. Iterative, as a chain can be of any length. */
export function components<Node>(nodes: Iterable<Node>, edges: (node: Node) => Iterable<Node>): Component<Node>[] {
  const visits = new Map<Node, Visit<Node>>()
  const open: Visit<Node>[] = []
  const path: Visit<Node>[] = []
  const found: Component<Node>[] = []

  function enter(node: Node): void {
    const index = visits.size
    const visit = { node, index, low: index, next: edges(node)[Symbol.iterator](), loops: false, done: false }
    visits.set(node, visit)
    open.push(visit)
    path.push(visit)
  }

  function leave(visit: Visit<Node>): void {
    path.pop()
    const parent = path.at(-1)
    if (parent) parent.low = Math.min(parent.low, visit.low)
    if (visit.low !== visit.index) return
    const members = open.splice(open.lastIndexOf(visit))
    for (const each of members) each.done = true
    found.push({ nodes: members.map((each) => each.node), cyclic: members.length > 1 || visit.loops })
  }

  for (const start of nodes) {
    if (!visits.has(start)) enter(start)
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const step = visit.next.next()
      const target = step.done ? undefined : visits.get(step.value)
      if (step.done) leave(visit)
      else if (!target) enter(step.value)
      else if (target === visit) visit.loops = true
      else if (!target.done) visit.low = Math.min(visit.low, target.index)
    }
  }
  return found
}

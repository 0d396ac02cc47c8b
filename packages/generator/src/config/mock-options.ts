/** What goes wrong with one call. `latency` combines with any one of the others. */
export interface Fault {
  /** Milliseconds before the answer, or a range to draw them from. Default: 0. */
  latency?: number | [min: number, max: number]
  /** Never answer. Default: `false`. */
  hang?: boolean
  /** Break the connection before the answer. Default: `false`. */
  reset?: boolean
  /** Answer with this status, and with the document's body for it where there is one. Default: the usual answer. */
  status?: number
  /** With `status`: the `Retry-After` header, in seconds. Default: none. */
  retryAfter?: number
  /** `truncated` breaks the connection halfway through the body. `malformed` sends a body that does not parse. */
  body?: 'truncated' | 'malformed'
}

/** A fault, and the calls that it strikes. Calls are counted for each operation. */
export interface FaultRule extends Fault {
  /** An operation's name, its path, or both method and path, as in `'get /pets'`. Default: all operations. */
  operation?: string
  /** The share of calls, from 0 to 1. Default: 1. */
  rate?: number
  /** Strike this many times, then no more. Default: no limit. */
  times?: number
  /** What happens to the first call, the second and so on. Later calls succeed. Default: the rule's own fault. */
  script?: (Fault | 'ok')[]
}

/** The options of a mock backend. */
export interface MockOptions {
  /** The same seed gives the same answers and faults. Default: 1. */
  seed?: number
  /** Default: none. */
  faults?: FaultRule | FaultRule[]
  /** Remember what is created, changed and deleted. Default: `false`. */
  state?: boolean
}

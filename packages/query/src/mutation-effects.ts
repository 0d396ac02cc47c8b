import type { MutationFunctionContext, Query, QueryFilters } from '@tanstack/query-core'

type Change = (data: never) => unknown
type Target = string | QueryFilters

/** The queries of a GET operation. Unless `exact`, it may match others too. */
export type NamedFilter = (name: string, exact?: boolean) => QueryFilters

export interface EffectOptions {
  invalidates?: Target[] | ((variables: unknown, data: unknown) => Target[])
  optimistic?(variables: unknown, update: (target: Target, change: Change) => void): void
  onMutate?(variables: unknown, context: MutationFunctionContext): unknown
  onSettled?(
    data: unknown,
    error: unknown,
    variables: unknown,
    result: unknown,
    context: MutationFunctionContext,
  ): unknown
}

/**
 * The optimistic changes of one query, over the data that they started from. Restoring a snapshot would also undo
 * a mutation that overlaps, so a failure takes out its own change and plays the others again.
 */
interface Stack {
  base: unknown
  changes: Set<Change>
  /** Differs from the query's data once a fetch or other code has replaced it. The stack is then void. */
  shown?: unknown
}

const stacks = new WeakMap<Query, Stack>()
/** The changes of the mutations that are under way. TanStack Query gives each run one context. */
const pending = new WeakMap<Query, Set<Change>>()
const runs = new WeakMap<MutationFunctionContext, [Query, Change][]>()

function show({ client }: MutationFunctionContext, query: Query, stack: Stack): void {
  let data = stack.base
  for (const change of stack.changes) data = change(data as never)
  stack.shown = client.setQueryData(query.queryKey, data)
}

/** Invalidating lets a first load or a prefetch go on, and its answer from before the write would count as fresh. */
function restart(query: Query): void {
  if (query.state.fetchStatus === 'idle' || !query.options.queryFn) return
  // Silently, so that whoever awaits the old answer gets the new one.
  query.cancel({ silent: true })
  query.fetch().catch(() => {})
}

/** Turns `optimistic` and `invalidates` into TanStack Query's callbacks, around the user's own. */
export function withEffects(
  { invalidates = [], optimistic, ...options }: EffectOptions,
  filterOf: NamedFilter,
): EffectOptions {
  const find = ({ client }: MutationFunctionContext, target: Target, exact?: boolean): Query[] =>
    client.getQueryCache().findAll(typeof target === 'string' ? filterOf(target, exact) : target)
  // Ours take the place of the user's callbacks, which TanStack Query would look for among its defaults too.
  const own = ({ client, mutationKey }: MutationFunctionContext): EffectOptions =>
    client.defaultMutationOptions({ ...options, mutationKey })

  return {
    ...options,
    onMutate(variables, context) {
      const run: [Query, Change][] = []
      runs.set(context, run)
      optimistic?.(variables ?? {}, (target, edit) => {
        for (const query of find(context, target, true)) {
          const { data } = query.state
          const change = (old: { pages: never[] }): unknown =>
            query.queryKey[5] ? { ...old, pages: old.pages.map((page) => edit(page)) } : edit(old as never)
          const open = pending.get(query) ?? new Set()
          let stack = stacks.get(query)
          if (!stack || !open.size || stack.shown !== data) stack = { base: data, changes: new Set() }
          stacks.set(query, stack)
          pending.set(query, open.add(change))
          run.unshift([query, change])
          if (data != null) {
            // An answer that is on its way is older than the change.
            query.cancel({ revert: true })
            stack.changes.add(change)
            show(context, query, stack)
          }
        }
      })
      return own(context).onMutate?.(variables, context)
    },
    async onSettled(data, error, variables, result, context) {
      const stale = (runs.get(context) ?? []).map(([query, change]) => {
        const stack = stacks.get(query)
        pending.get(query)?.delete(change)
        if (error && stack?.changes.delete(change) && stack.shown === query.state.data) show(context, query, stack)
        return query
      })
      // After a failure too: a call that timed out may have been applied.
      for (const target of typeof invalidates === 'function' ? invalidates(variables ?? {}, data) : invalidates) {
        stale.push(...find(context, target))
      }
      // A refetch would hide the changes of other mutations. The last of them to settle makes it.
      const due = new Set(stale.filter((query) => !pending.get(query)?.size))
      due.forEach(restart)
      const refetched =
        due.size > 0 &&
        context.client.invalidateQueries({ predicate: (query) => due.has(query) }, { cancelRefetch: false })
      // A success stays pending until the screen has the new data. A failure shows at once.
      if (!error) await refetched
      return own(context).onSettled?.(data, error, variables, result, context)
    },
  }
}

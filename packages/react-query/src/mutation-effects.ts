import type { MutationFunctionContext, Query, QueryFilters } from '@tanstack/react-query'

type Change = (data: never) => unknown
type Target = string | QueryFilters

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

/** Turns `optimistic` and `invalidates` into TanStack Query's callbacks, around the user's own. */
export function withEffects(
  { invalidates = [], optimistic, ...options }: EffectOptions,
  filterOf: (name: string) => QueryFilters,
): EffectOptions {
  const find = ({ client }: MutationFunctionContext, target: Target): Query[] =>
    client.getQueryCache().findAll(typeof target === 'string' ? filterOf(target) : target)

  return {
    ...options,
    onMutate(variables, context) {
      const run: [Query, Change][] = []
      runs.set(context, run)
      optimistic?.(variables ?? {}, (target, edit) => {
        for (const query of find(context, target)) {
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
      return options.onMutate?.(variables, context)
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
      const refetched = context.client.invalidateQueries({
        predicate: (query) => stale.includes(query) && !pending.get(query)?.size,
      })
      // A success stays pending until the screen has the new data. A failure shows at once.
      if (!error) await refetched
      return options.onSettled?.(data, error, variables, result, context)
    },
  }
}

import type { Loose } from '@specwire/fetch/internal'
import type { Nothing, Variables } from '@specwire/query/internal'
import type { MutateOptions, UseMutationResult } from '@tanstack/react-query'

export type Mutate<Init, Data, Failure, Result, Returned> = (
  variables: string extends keyof Init ? Init | Nothing : Variables<Loose<Init>>,
  options?: MutateOptions<Data, Failure, Variables<Init>, Result>,
) => Returned

type WithoutMutate<State> = { [Key in keyof State as Exclude<Key, 'mutate' | 'mutateAsync'>]: State[Key] }

/** TanStack Query's result, whose `mutate` also takes readonly arrays. */
export type MutationResult<Init, Data, Failure, Result> = WithoutMutate<
  UseMutationResult<Data, Failure, Variables<Init>, Result>
> & {
  mutate: Mutate<Init, Data, Failure, Result, void>
  mutateAsync: Mutate<Init, Data, Failure, Result, Promise<Data>>
}

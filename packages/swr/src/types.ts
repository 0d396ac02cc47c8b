import type { ApiMethod, ApiOperation, ApiTag, ServerName } from '@specwire/fetch'
import type { ApiArgument, Loose } from '@specwire/fetch/internal'
import type {
  Alone,
  DataOf,
  ErrorOf,
  InitOf,
  Key,
  OfOtherMethod,
  Optional,
  PartialInit,
} from '@specwire/query/internal'
import type { MutatorCallback, MutatorOptions, SWRConfiguration, SWRResponse } from 'swr'
import type { SWRInfiniteConfiguration, SWRInfiniteResponse } from 'swr/infinite'
import type { SWRMutationConfiguration } from 'swr/mutation'

/** In place of an init, it makes a query wait. */
export type Skip = null | false

/** Tells whether it matches a key. SWR's own `mutate` takes it too, but passes over the lists of `useInfinite`. */
export type KeyFilter = (key: unknown) => boolean

type QueryConfig<Data, Failure> = Omit<SWRConfiguration<Data, Failure>, 'fetcher'>

/** The options with which there is data from the first render. */
type WithData<Data> = { suspense: true } | { fallbackData: Data }

/** SWR's options for a mutation, less those that would act on the mutation's own key. */
type MutationConfig<Data, Failure> = Pick<SWRMutationConfiguration<Data, Failure>, 'onSuccess' | 'onError'>

/** A GET operation's name or path, or a filter. */
type Target<Name extends ServerName> = ApiOperation<'get', Name> | KeyFilter

type TriggerInit<Init> = Optional<Init> extends true ? [init?: Init | Loose<Init>] : [init: Init | Loose<Init>]

export interface Trigger<Init, Data, Failure, Quiet> {
  (...init: TriggerInit<Init>): Promise<Data | Quiet>
  <Throws extends boolean = [Quiet] extends [never] ? true : false>(
    init: TriggerInit<Init>[0],
    config: MutationConfig<Data, Failure> & { throwOnError?: Throws },
  ): Promise<Data | (Throws extends false ? undefined : never)>
}

/** What SWR's `useSWRMutation` gives. `Quiet` is undefined where a failure does not reject. */
export interface MutationResponse<Init, Data, Failure, Quiet = never> {
  data: Data | undefined
  error: Failure | undefined
  isMutating: boolean
  reset(): void
  /** Sends the call. A failure rejects, unless `throwOnError` is false. */
  trigger: Trigger<Init, Data, Failure, Quiet>
}

export interface Mutate<Name extends ServerName, Given extends string = never> {
  /** Refetches the queries and lists that a filter matches. */
  (filter: KeyFilter): Promise<void>
  /** Refetches an operation's queries and lists whose inputs include `inputs`. Default: all of them. */
  <Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    inputs?: PartialInit<InitOf<Method, Operation, Name, Given>>,
  ): Promise<void>
  /** Changes the data of the one query with this init, as SWR's `mutate` does. */
  <Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
    data: NoInfer<Change<DataOf<Method, Operation, Name>>>,
    options?: boolean | NoInfer<MutatorOptions<DataOf<Method, Operation, Name>>>,
  ): Promise<DataOf<Method, Operation, Name> | undefined>
}

type Change<Data> = Data | Promise<Data | undefined> | MutatorCallback<Data> | undefined

/** The hooks, keys and filters of one API. */
export interface SwrClient<Name extends ServerName, Given extends string = never> {
  /** `useSWR` for an operation that needs no init. */
  useQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Alone<Method, Operation, Name, Given> | OfOtherMethod<Written, Method, Name>,
  ): SWRResponse<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>
  /** `useSWR` for one operation, with `suspense` or `fallbackData`, so that `data` is always there. */
  useQuery<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
    config: NoInfer<
      QueryConfig<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>> &
        WithData<DataOf<Method, Operation, Name>>
    >,
  ): SWRResponse<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>, { suspense: true }>
  /** `useSWR` for one operation. With null or false in place of the init, it waits. */
  useQuery<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    init: ApiArgument<Method, Operation, Name, Given> | Skip,
    config?: NoInfer<QueryConfig<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>>,
  ): SWRResponse<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>

  /** `useSWRInfinite` for one operation. `getInit` gives each page's init, and null after the last page, or to wait. */
  useInfinite<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    getInit: NoInfer<GetInit<InitOf<Method, Operation, Name, Given>, DataOf<Method, Operation, Name>>> | Skip,
    config?: NoInfer<
      Omit<
        SWRInfiniteConfiguration<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>,
        'fetcher'
      >
    >,
  ): SWRInfiniteResponse<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>>

  /** `useSWRMutation` for one operation. `trigger` takes the call's init. */
  useMutation<
    Method extends ApiMethod<Name>,
    Operation extends ApiOperation<Method, Name>,
    Throws extends boolean = true,
    Written extends string = never,
  >(
    method: Method,
    operation: Operation | OfOtherMethod<Written, Method, Name>,
    config?: MutationConfig<DataOf<Method, Operation, Name>, ErrorOf<Method, Operation, Name, Given>> & {
      /** Whether `trigger` rejects on a failure. Default: true. */
      throwOnError?: Throws
      /** The queries to refetch once the call has settled. `data` is undefined after a failure. Default: none. */
      invalidates?:
        | Target<Name>[]
        | ((
            init: InitOf<Method, Operation, Name, Given>,
            data: DataOf<Method, Operation, Name> | undefined,
          ) => Target<Name>[])
    },
  ): MutationResponse<
    InitOf<Method, Operation, Name, Given>,
    DataOf<Method, Operation, Name>,
    ErrorOf<Method, Operation, Name, Given>,
    Throws extends false ? undefined : never
  >

  /** Refetches or changes data in SWR's default cache. */
  mutate: Mutate<Name, Given>
  /** The same for the cache of the nearest `SWRConfig`. */
  useMutate(): Mutate<Name, Given>

  /** The key of one query, for `preload`, or for `fallback` by way of `unstable_serialize`. */
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Alone<Method, Operation, Name, Given>,
  ): Key
  queryKey<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    init: ApiArgument<Method, Operation, Name, Given>,
  ): Key
  /** Matches an operation's queries and lists whose inputs include `inputs`. Default: all of them. */
  queryFilter<Method extends ApiMethod<Name>, Operation extends ApiOperation<Method, Name>>(
    method: Method,
    operation: Operation,
    inputs?: PartialInit<InitOf<Method, Operation, Name, Given>>,
  ): KeyFilter
  /** Matches the queries whose path, as the document spells it, is `prefix` or lies below it. */
  pathFilter(prefix: `/${string}`): KeyFilter
  /** Matches the queries of the operations that have this tag. */
  tagFilter(tag: ApiTag<Name>): KeyFilter
  /** Matches every query of this API and scope. */
  apiFilter(): KeyFilter
}

type GetInit<Init, Data> = (index: number, previous: Data | null) => Init | Loose<Init> | Skip

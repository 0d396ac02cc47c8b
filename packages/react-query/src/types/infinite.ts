import type { InfiniteData, QueryFunction, UseInfiniteQueryOptions } from '@tanstack/react-query'
import type { Key, TaggedKey } from './operation.ts'

type Group<Init, Place> = NonNullable<Init[Place & keyof Init]>

type JsonBody<Init> = Exclude<Group<Init, 'body'>, FormData | URLSearchParams>

/** A query parameter's name, or `body.` and a property's. */
export type PageParamName<Init> =
  | ('query' extends keyof Init ? keyof Group<Init, 'query'> & string : never)
  | ('body' extends keyof Init ? `body.${keyof JsonBody<Init> & string}` : never)

/** The generated entry names the evident paging parameter. Before the first generation any will do. */
export type EvidentName<Method, Operation, Name> = Name extends keyof SpecwireServers
  ? SpecwireServers[Name] extends {
      operations: Record<Method & string, Record<Operation & string, { paging: infer Paging extends string }>>
    }
    ? Paging
    : never
  : string

export type PageParam<Init, Paging> = Paging extends `body.${infer Property}`
  ? Group<JsonBody<Init>, Property>
  : Group<Group<Init, 'query'>, Paging>

type WithOptional<Value, Name> = Omit<Value, Name & string> & Partial<Pick<Value, Name & keyof Value>>

/** One group of inputs, in which the query fills the page parameter, however required it is. */
type Paged<Init, Place extends string, Name> =
  Record<never, never> extends WithOptional<Group<Init, Place>, Name>
    ? { [_ in Place]?: WithOptional<Group<Init, Place>, Name> }
    : { [_ in Place]: WithOptional<Group<Init, Place>, Name> }

type Inputs = 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'contentType' | 'context'

type PagedInit<Init, Paging> = [Paging] extends [`body.${infer Property}`]
  ? Pick<Init, keyof Init & Exclude<Inputs, 'body'>> & Paged<Init, 'body', Property>
  : Pick<Init, keyof Init & Exclude<Inputs, 'query'>> & Paged<Init, 'query', Paging>

type Own = 'queryKey' | 'queryFn' | 'initialData' | 'initialPageParam'

export type Pages<Data, Init, Paging> = InfiniteData<Data, PageParam<Init, Paging> | undefined>

type TanStackOptions<Data, Failure, Selected, Param> = Omit<
  UseInfiniteQueryOptions<Data, Failure, Selected, Key, Param | undefined>,
  Own
>

/** A call's inputs and TanStack Query's options, in one object. */
export type InfiniteOptions<Init, Data, Failure, Selected, Paging, Initial> = NoInfer<PagedInit<Init, Paging>> &
  TanStackOptions<Data, Failure, Selected, NoInfer<PageParam<Init, Paging>>> & {
    /** The input that selects a page: a query parameter, or `'body.cursor'`. Default: the evident one. */
    pageParamName?: Paging
    /** Default: undefined, which is not sent. */
    initialPageParam?: NoInfer<PageParam<Init, Paging>> | null | undefined
    initialData?: Initial
  } & ([Paging] extends [never] ? { pageParamName: PageParamName<Init> } : unknown)

/** What `infiniteQueryOptions` gives. It fits the infinite hooks and `prefetchInfiniteQuery`. */
export type BuiltInfinite<Data, Failure, Selected, Param, Skip = never> = TanStackOptions<
  Data,
  Failure,
  Selected,
  Param
> & {
  queryKey: TaggedKey<InfiniteData<Data, Param | undefined>, Failure>
  queryFn: QueryFunction<Data, Key, Param | undefined> | Skip
  initialPageParam: Param | undefined
}

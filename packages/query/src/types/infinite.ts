import type { Loose } from '@specwire/fetch/internal'
import type { Adapter, Filled } from './adapter.ts'
import type { OwnOption } from './query.ts'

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

/** The inputs that change from page to page, where no one parameter says it all. */
export type PageStep<Init> = {
  [Place in keyof Init & ('query' | 'body')]?: Loose<Partial<Exclude<Group<Init, Place>, FormData | URLSearchParams>>>
}

export type PageParam<Init, Paging> = [Paging] extends [never]
  ? PageStep<Init>
  : Paging extends `body.${infer Property}`
    ? Group<JsonBody<Init>, Property>
    : Group<Group<Init, 'query'>, Paging>

type WithOptional<Value, Name> = Omit<Value, Name & string> & Partial<Pick<Value, Name & keyof Value>>

/** One group of inputs, in which the query fills the page parameter, however required it is. */
type Paged<Init, Place extends string, Name> =
  Record<never, never> extends WithOptional<Group<Init, Place>, Name>
    ? { [_ in Place]?: WithOptional<Group<Init, Place>, Name> }
    : { [_ in Place]: WithOptional<Group<Init, Place>, Name> }

type Inputs = 'params' | 'query' | 'headers' | 'cookies' | 'body' | 'contentType' | 'context'

type Only<Init, Keys> = { [Name in keyof Init as Extract<Name, Keys>]: Init[Name] }

type PagedInit<Init, Paging> = [Paging] extends [never]
  ? Only<Init, Inputs>
  : [Paging] extends [`body.${infer Property}`]
    ? Only<Init, Exclude<Inputs, 'body'>> & Paged<Init, 'body', Property>
    : Only<Init, Exclude<Inputs, 'query'>> & Paged<Init, 'query', Paging>

type IsRequired<Init, Paging> =
  Record<never, never> extends (
    Paging extends `body.${infer Property}`
      ? Only<JsonBody<Init>, Property>
      : Only<Group<Init, 'query'>, Paging>
  )
    ? false
    : true

/** What the options must hold beyond the usual: a start where one must be sent. */
type Demands<Init, Paging> = [Paging] extends [never]
  ? unknown
  : IsRequired<Init, Paging> extends true
    ? { initialPageParam: PageParam<Init, Paging> }
    : unknown

/** What `initialPageParam` may be. */
export type FirstParam<Init, Paging> = PageParam<Init, Paging> | PageStep<Init> | null | undefined

/** A page's parameter is empty only where the first one is, and a step where the first one is. */
export type ParamOf<Init, Paging, First> =
  | (First extends PageParam<Init, Paging> | null | undefined ? PageParam<Init, Paging> : PageStep<Init>)
  | Extract<First, null | undefined>

export type Pages<Data, Init, Paging, First> = { pages: Data[]; pageParams: ParamOf<Init, Paging, First>[] }

type TanStackOptions<Types extends Adapter, Data, Failure, Selected, Param> = Omit<
  Filled<Types, 'infiniteOptions', { data: Data; failure: Failure; selected: Selected; param: Param }>,
  OwnOption | 'initialPageParam'
>

type GetPageParam<Init, Data, Param> = (
  page: Data,
  pages: Data[],
  pageParam: Param,
  pageParams: Param[],
) => Param | PageStep<Init> | null | undefined

/** A call's inputs and TanStack Query's options, in one object. */
export type InfiniteOptions<Types extends Adapter, Init, Data, Failure, Selected, Paging, First, Initial> = NoInfer<
  PagedInit<Loose<Init>, Paging>
> &
  NoInfer<Demands<Init, Paging>> &
  Omit<
    TanStackOptions<Types, Data, Failure, Selected, NoInfer<ParamOf<Init, Paging, First>>>,
    'getNextPageParam' | 'getPreviousPageParam'
  > & {
    /** Gives the next page's parameter or the inputs that change, and nothing after the last page. */
    getNextPageParam: GetPageParam<Init, Data, NoInfer<ParamOf<Init, Paging, First>>>
    getPreviousPageParam?: GetPageParam<Init, Data, NoInfer<ParamOf<Init, Paging, First>>>
    /** The input that selects a page: a query parameter, or `'body.cursor'`. Default: the evident one. */
    pageParamName?: Paging
    /** Default: undefined, which is not sent. */
    initialPageParam?: First
    initialData?: Initial
  }

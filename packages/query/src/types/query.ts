import type { Adapter, Filled } from './adapter.ts'

/** The options that the builders set, or type in their own way. */
export type OwnOption = 'queryKey' | 'queryFn' | 'initialData'

/** TanStack Query's options, but for the key and the function. `Initial` records whether there is initial data. */
export type QueryOptions<Types extends Adapter, Data, Failure, Selected, Initial> = Omit<
  Filled<Types, 'queryOptions', { data: Data; failure: Failure; selected: Selected }>,
  OwnOption
> & {
  initialData?: Initial
}

export type InitialData<Data> = Data | (() => Data | undefined) | undefined

/** Whether `data` is there from the first render. */
export type HasData<Initial> = undefined extends (Initial extends () => infer Made ? Made : Initial) ? false : true

import type { Api } from '../types/api.ts'
import type { ApiArgument, ApiData, ApiInit, ApiMethod, ApiOperation } from '../types/lookup.ts'
import type { ServerName } from '../types/registry.ts'
import { type ItemOf, itemsOf } from './items.ts'
import { type PaginateOptions, paginate } from './paginate.ts'

type Pages = (...call: unknown[]) => AsyncIterable<unknown>

/** Yields each item of each page, and asks for a page only when the loop gets there. It takes what `paginate` does. */
export function paginateItems<
  Name extends ServerName,
  Given extends string,
  Method extends ApiMethod<Name>,
  Operation extends ApiOperation<Method, Name>,
  Item = ItemOf<ApiData<Method, Operation, Name>>,
>(
  api: Api<Name, Given>,
  method: Method,
  operation: Operation,
  init: NoInfer<ApiArgument<Method, Operation, Name, Given>>,
  options?: PaginateOptions<
    NoInfer<ApiData<Method, Operation, Name>>,
    NoInfer<ApiInit<Method, Operation, Name, Given>>,
    Item
  >,
): AsyncGenerator<NoInfer<Item>, void>
export async function* paginateItems(
  api: unknown,
  method: string,
  operation: string,
  init: unknown,
  options: unknown = {},
): AsyncGenerator<unknown, void> {
  const { items } = options as PaginateOptions<unknown, unknown>
  for await (const page of (paginate as Pages)(api, method, operation, init, options)) {
    const found = items ? items(page) : itemsOf(page, operation)
    // Many servers leave an empty list out, but HAL and others keep theirs one level down.
    const holdsList = (value: unknown): boolean => Object.values(Object(value)).some(Array.isArray)
    if (!found && !items && Object.values(Object(page)).some(holdsList)) {
      throw new Error(`${operation}: its pages have no list at the top, so say where it is, with the option items`)
    }
    yield* found ?? []
  }
}

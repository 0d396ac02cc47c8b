import type { Init } from './inputs.ts'

export type Paging = [place: 'query' | 'body', name: string]

/** From `pageParamName`, which is a query parameter's name, or `body.` and a property's. */
export function pagingOf(pageParamName: string): Paging {
  return pageParamName.startsWith('body.') ? ['body', pageParamName.slice(5)] : ['query', pageParamName]
}

/** Whether a page's parameter is the inputs that change, as `paginate` takes them. */
function isStep(pageParam: unknown): pageParam is Init {
  return pageParam?.constructor === Object && Object.keys(pageParam).every((key) => key === 'query' || key === 'body')
}

/** The init for one page. */
export function pageInit(
  operation: string,
  init: Init,
  paging: Paging | undefined,
  pageParam: unknown,
  isNamed: boolean,
): Init {
  let step: Init = {}
  if (isStep(pageParam) && !isNamed) step = pageParam
  else if (paging) step = { [paging[0]]: { [paging[1]]: pageParam } }
  else if (pageParam != null) throw new Error(`${operation} has no evident page parameter. Name it in pageParamName.`)
  return {
    ...init,
    query: { ...init.query, ...step.query },
    body: step.body ? { ...(init.body as object), ...step.body } : init.body,
  }
}

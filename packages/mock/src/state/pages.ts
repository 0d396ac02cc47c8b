// Which entries a list's query asks for.
import type { Operation, Parameter } from '@specwire/generator/model'
import { conjuncts } from '@specwire/generator/validation'
import { bare } from '../names.ts'
import type { Tools } from './fit.ts'
import type { Entry } from './store.ts'

const kinds = {
  size: /^(page)?(limit|size)$|^(perpage|count|take|top|first|max|maxresults|itemsperpage)$/,
  page: /^page(number|num|no|index)?$/,
  offset: /^(page)?offset$|^(skip|start|startindex|startat)$/,
  cursor: /^(page|next|start)?cursor$|^(next)?(page|pagination|continuation|next)token$|^(continue|marker)$/,
  after: /^(page|starting)?after(id)?$/,
  search: /^(search|q|query|searchterm|keywords?)$/,
}

type Kind = keyof typeof kinds

const usualSize = 20

export interface Page {
  entries: Entry[]
  total: number
  offset: number
  size: number
  /** Its number, and that of the first page. */
  number: number
  firstNumber: number
  /** What asks for the next page and for the one before, where there is one. */
  next: { parameter: string; value: string | number } | undefined
  previous: Page['next']
}

const texts = (value: unknown): string[] => [value].flat().map(String)

/** `fieldsOf` gives an entry as a caller would see it, and `names` are the properties that an item can have. */
export function pageOf(
  all: Entry[],
  { parameters }: Operation,
  query: Record<string, unknown>,
  { names, fieldsOf }: { names: string[]; fieldsOf(entry: Entry): Record<string, unknown> },
  { schemas }: Tools,
): Page {
  const inQuery = parameters.filter((parameter) => parameter.in === 'query')
  const keywordOf = (parameter: Parameter | undefined, keyword: 'default' | 'minimum'): unknown =>
    parameter && conjuncts(parameter.schema, schemas).findLast((part) => part[keyword] != null)?.[keyword]
  const isTime = ({ schema }: Parameter): boolean =>
    conjuncts(schema, schemas).some(({ format }) => format?.startsWith('date'))
  const named = (kind: Kind): Parameter | undefined =>
    inQuery.find((one) => kinds[kind].test(bare(one.name)) && !isTime(one))
  const [size, page, offset, cursor, after, search] = (Object.keys(kinds) as Kind[]).map(named)
  const sent = (parameter: Parameter | undefined): unknown => parameter && query[parameter.key]
  const numberOf = (parameter: Parameter | undefined): number =>
    Math.floor(Number(sent(parameter) ?? keywordOf(parameter, 'default')))

  const filters = inQuery.flatMap((parameter) => {
    const name = names.find((one) => bare(one) === bare(parameter.name))
    const isFilter = name && sent(parameter) != null && ![size, page, offset, cursor, after].includes(parameter)
    return isFilter ? { name, wanted: texts(sent(parameter)) } : []
  })
  const phrase = filters.some(({ name }) => bare(name) === bare(search?.name ?? ''))
    ? ''
    : `${sent(search) ?? ''}`.toLowerCase()
  const matches = all.filter((entry) => {
    const fields = filters.length > 0 || phrase ? fieldsOf(entry) : {}
    const holdsPhrase = (value: unknown): boolean => typeof value === 'string' && value.toLowerCase().includes(phrase)
    const passes = filters.every(({ name, wanted }) => texts(fields[name]).some((text) => wanted.includes(text)))
    return passes && (!phrase || Object.values(fields).some(holdsPhrase))
  })

  const total = matches.length
  const pager = cursor ?? after ?? page ?? offset
  const given = numberOf(size)
  const count = given >= 0 ? given : pager && Number.isNaN(given) ? usualSize : total
  const firstNumber = (keywordOf(page, 'default') ?? keywordOf(page, 'minimum')) === 0 ? 0 : 1
  const starts = [
    sent(cursor) ? matches.filter(({ serial }) => serial >= Number(sent(cursor))).length : 0,
    matches.findIndex(({ id }) => id === `${sent(after)}`) + 1,
    (numberOf(page) - firstNumber) * count,
    numberOf(offset),
  ]
  const start = starts.find((each) => each > 0) ?? 0
  const entries = matches.slice(start, start + count)
  const number = firstNumber + (count > 0 ? Math.floor(start / count) : 0)

  function asking(index: number, step: number): Page['next'] {
    const last = matches[index - 1]
    const values = new Map([
      [offset, index],
      [page, number + step],
      [after, last?.id],
      [cursor, last && `${last.serial}`],
    ] as [Parameter | undefined, string | number | undefined][])
    const value = values.get(pager)
    return pager && value !== undefined ? { parameter: pager.name, value } : undefined
  }

  return {
    ...{ entries, total, offset: start, size: count, number, firstNumber },
    next: count > 0 && start + count < total ? asking(start + count, 1) : undefined,
    previous: start > 0 ? asking(Math.max(start - count, 0), -1) : undefined,
  }
}

// What a list's envelope and headers say of a page.
import type { ResponseHeader, Schema } from '@specwire/generator/model'
import { isRecord, setMember } from '@specwire/server/internal'
import { bare } from '../names.ts'
import { fieldsOf } from './envelopes.ts'
import { meets, spellings, type Tools } from './fit.ts'
import type { Page } from './pages.ts'

function urlFor({ parameter, value }: NonNullable<Page['next']>, url: string): string {
  const next = new URL(url)
  next.searchParams.set(parameter, `${value}`)
  return next.href
}

/** Each way in which a schema may want to be told of another page, or that there is none. */
function pointing(to: Page['next'], name: string, url: string): unknown[] {
  if (!to) return [null, undefined, 0, '', false]
  const [link, values] = [urlFor(to, url), spellings(to.value)]
  return /^(next|prev|previous)$|url|link/.test(name) ? [link, { href: link }, ...values, true] : [...values, link]
}

/** What a property of this name should hold, the best first. Undefined for one that says nothing of paging. */
function factsFor(name: string, page: Page, url: string): unknown[] | undefined {
  const { entries, total, offset, size, number } = page
  const hasMore = offset + entries.length < total
  const facts: [RegExp, () => unknown[]][] = [
    [/^total(count|items|elements|results|records|size|recordcount)?$|^count$/, () => spellings(total)],
    [/^(total|num)?pages$|^(pagecount|lastpage)$/, () => spellings(size > 0 ? Math.ceil(total / size) : 0)],
    [/^(page|pagenumber|current|currentpage|number)$/, () => spellings(number)],
    [/^(perpage|pagesize|limit|size)$/, () => spellings(size)],
    [/^(offset|skip)$/, () => spellings(offset)],
    [/^numberofelements$/, () => [entries.length]],
    [/^has(more|next|nextpage)$/, () => [hasMore]],
    [/^has(prev|previous|previouspage)$/, () => [offset > 0]],
    [/^(is)?last$/, () => [!hasMore, ...pointing(undefined, name, url)]],
    [/^(is)?first$/, () => [offset === 0, ...pointing(undefined, name, url)]],
    [/^(first|last)id$/, () => [...spellings(entries.at(name === 'firstid' ? 0 : -1)?.id), null, '']],
    [/^next|^(end)?cursor$|^continu/, () => pointing(page.next, name, url)],
    [/^prev/, () => pointing(page.previous, name, url)],
  ]
  return facts.find(([pattern]) => pattern.test(name))?.[1]()
}

/** Puts totals and the way to other pages into a made-up envelope, and into the objects in it. It changes `envelope`. */
export function describePage(
  envelope: unknown,
  schema: Schema,
  page: Page,
  url: string,
  tools: Tools,
  depth: number = 0,
): void {
  if (!isRecord(envelope) || depth > 2) return
  for (const [name, member] of fieldsOf(schema, tools.schemas)) {
    const facts = factsFor(bare(name), page, url) ?? []
    const index = facts.findIndex((fact) =>
      fact !== undefined ? meets(fact, member, tools) : meets({ ...envelope, [name]: undefined }, schema, tools),
    )
    if (index >= 0) setMember(envelope, name, facts[index])
    else describePage(envelope[name], member, page, url, tools, depth + 1)
  }
}

/** Of `Link` and a header for the total, those that the document declares. */
export function pageHeaders(declared: ResponseHeader[], { total, next }: Page, url: string): Record<string, string> {
  const entries = declared.flatMap(({ name }) => {
    if (/^(x-)?total(-count)?$/i.test(name)) return [[name, `${total}`]]
    return next && /^link$/i.test(name) ? [[name, `<${urlFor(next, url)}>; rel="next"`]] : []
  })
  return Object.fromEntries(entries)
}

import { own } from '../../codecs/values.ts'
import type { ValidationIssue } from '../../errors/validation-error.ts'
import type { ApiRequest } from '../../request.ts'
import type { MediaCheck, RouteValidators } from '../../types/validators.ts'
import { checkValue } from './plain.ts'
import { below, mediaFor, missing } from './validators.ts'

const isStream = ({ kind }: MediaCheck): boolean => kind === 'sse' || kind === 'lines'

/** Checks a parsed body, or with `item` one value of a stream. */
export function responseIssues(
  { json, route }: ApiRequest,
  { successes, failures }: RouteValidators,
  value: unknown,
  { ok, status, headers }: Response,
  item: boolean,
  event?: string,
): ValidationIssue[] {
  if (status === 204 || status === 205 || status === 304) return []
  const declared = ok ? successes : failures
  // The types give an undeclared success the data of a declared one, so that is what it is held to.
  const rest = ok ? Object.values(successes).find((content) => Object.keys(content).length > 0) : failures.default
  const content = declared[status] ?? declared[`${Math.floor(status / 100)}XX`] ?? rest ?? {}
  const all = Object.values(content).filter((media) => isStream(media) === item)
  const labelled = mediaFor(content, headers.get('content-type') ?? '')
  const media = labelled && all.includes(labelled) ? labelled : (all.find(({ kind }) => kind === 'json') ?? all[0])
  // A failure's body is typed as possibly missing, since a proxy may have answered.
  if (value === undefined)
    return ok && media?.kind === 'json' && media.check && !media.optional ? [missing('body')] : []
  const check = media?.events && event !== undefined ? own(media.events, event) : media?.check
  if (!check || (media?.kind === 'text' && typeof value !== 'string')) return []
  return below(
    [item ? 'item' : 'body'],
    json === JSON ? check(value) : checkValue(check, value, false, !!route.converter),
  )
}

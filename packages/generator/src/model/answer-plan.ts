import type { ApiResponse, Media, Operation } from './api.ts'
import { mayHaveBody, successResponses } from './responses.ts'

/** What the client makes of one declared response. The types and the routes both follow this. */
export interface Answer {
  /** Such as `'200'`, `'4XX'` or `'default'`. */
  status: string
  /** Empty where no body is declared. */
  media: Media[]
  /** With no `media`: whether `data` is whatever came, or always undefined. */
  open: boolean
}

export interface AnswerPlan {
  /** Never empty. */
  successes: Answer[]
  failures: Answer[]
}

/** Drops the other spellings of a JSON body, such as XML. The client asks for JSON, and parses nothing else. */
function distinctMedia(content: Media[]): Media[] {
  const json = content.length > 1 ? content.find((media) => media.kind === 'json') : undefined
  if (!json) return content
  const schema = JSON.stringify(json.schema)
  const saysLittle = schema === '{}' || json.schema.type?.includes('string')
  return content.filter(
    (media) =>
      media === json ||
      media.itemSchema !== undefined ||
      (saysLittle && media.kind !== 'json') ||
      JSON.stringify(media.schema) !== schema,
  )
}

export function planAnswers(operation: Operation): AnswerPlan {
  const answer = ({ status, content }: ApiResponse, open: boolean, shown = status): Answer => ({
    status: shown,
    media: distinctMedia(content),
    open: open && mayHaveBody(operation.method, status),
  })
  const declared = successResponses(operation)
  // Many documents describe no body at all for an operation that has one. Its data is unknown, not absent.
  const open = declared.every((response) => response.content.length === 0)
  const successes = declared.length > 0 ? declared : [{ status: '2XX', content: [], headers: [] }]
  return {
    successes: successes.map((response) =>
      answer(response, open, response.status === 'default' ? '2XX' : response.status),
    ),
    failures: operation.responses
      .filter((response) => !declared.includes(response) && /^([345]|default)/.test(response.status))
      .map((response) => answer(response, true)),
  }
}

/** The media types that a call gets without `accept`: the first JSON one, and all that are not JSON. */
export function askedMedia({ media }: Answer): Media[] {
  const json = media.find(({ kind }) => kind === 'json')
  return media.filter((each) => each === json || each.kind !== 'json')
}

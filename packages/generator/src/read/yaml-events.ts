import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml'
import { SpecwireError } from '../problems/problem.ts'
import { tooDeep } from './json.ts'
import { limits } from './limits.ts'
import { placeAt } from './position.ts'

interface Extent {
  size: number
  depth: number
}

/** Refuses aliases that would make the document too large, too deep or endless, before any is expanded. */
export function checkAliases(events: Event[], text: string, file: string): void {
  if (!events.some((event) => event.type === EVENT_ID.ALIAS)) return
  const anchors = new Map<string, Extent>()
  const open: Extent[] = []
  let added = 0
  for (const event of events) {
    const anchor =
      'anchorStart' in event && event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : ''
    let extent: Extent | undefined = { size: 1, depth: 0 }
    if (event.type === EVENT_ID.ALIAS) {
      extent = anchors.get(anchor) ?? extent
      added += extent.size
      if (open.includes(extent)) {
        const message = `The alias *${anchor} stands inside its own anchor. Use a $ref for a recursive schema.`
        throw new SpecwireError('bad-document', message, placeAt(file, text, event.anchorStart))
      }
      if (added > limits.aliasedValues) {
        const message = `YAML aliases expand past the limit of ${limits.aliasedValues} values. Use $ref for what repeats.`
        throw new SpecwireError('limit', message, placeAt(file, text, event.anchorStart))
      }
      if (open.length + extent.depth > limits.nesting) throw tooDeep(file, text, event.anchorStart)
    } else if (event.type === EVENT_ID.POP) extent = open.pop()
    else {
      if (anchor) anchors.set(anchor, extent)
      if (event.type !== EVENT_ID.SCALAR) {
        open.push(extent)
        continue
      }
      extent.size += Math.floor((event.valueEnd - event.valueStart) / 32)
    }
    const parent = open.at(-1)
    if (!parent || !extent) continue
    parent.size += extent.size
    parent.depth = Math.max(parent.depth, extent.depth + 1)
  }
}

interface Frame {
  isMapping: boolean
  /** The key of the value that comes next. */
  key?: string
  isString?: boolean
  values?: ScalarEvent[]
}

const valueKeys = new Set<string | undefined>(['default', 'const', 'example'])

/** An extension may hold another tool's tags, such as CloudFormation's `!Sub`. Its value is read without them. */
function dropForeignTag(event: Event, frames: Frame[], text: string): void {
  if (!('tagStart' in event) || event.tagStart < 0 || text.startsWith('!!', event.tagStart)) return
  if (frames.some(({ key }) => key?.startsWith('x-'))) event.tagStart = event.tagEnd = -1
}

/** Marks as text the unquoted scalars that are meant as text: `version: 1.10`, a key `007`, `1.0` in a string enum. */
export function keepText(events: Event[], text: string): void {
  const frames: Frame[] = []
  const spelling = (event: ScalarEvent): string => text.slice(event.valueStart, event.valueEnd)
  const markText = (event: ScalarEvent): void => {
    const isTyped = /^(?:[-+.\d][\w.+-]*|true|false)$/i.test(spelling(event))
    if (event.style === SCALAR_STYLE.PLAIN && isTyped) event.style = SCALAR_STYLE.SINGLE_QUOTED
  }
  const note = (schema: Frame, event: ScalarEvent): void => {
    schema.values ??= []
    schema.values.push(event)
  }

  for (const event of events) {
    const frame = frames.at(-1)
    dropForeignTag(event, frames, text)
    if (event.type === EVENT_ID.POP) {
      if (frame?.isString) frame.values?.forEach(markText)
      frames.pop()
    } else if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.ALIAS) {
      frames.push({ isMapping: event.type === EVENT_ID.MAPPING })
      continue
    } else if (event.type === EVENT_ID.SCALAR && frame) {
      const parent = frames.at(-2)
      if (frame.isMapping && frame.key === undefined) {
        frame.key = spelling(event)
        if (frame.key.charCodeAt(0) <= 0x39) markText(event)
        continue
      }
      if (frame.key === 'type') frame.isString = spelling(event) === 'string'
      else if (valueKeys.has(frame.key)) note(frame, event)
      else if (frame.key === 'version' && parent?.key === 'info') markText(event)
      else if (!frame.isMapping && parent?.key === 'enum') note(parent, event)
    }
    const holder = frames.at(-1)
    if (holder?.isMapping) holder.key = holder.key === undefined ? '' : undefined
  }
}

interface Member {
  at: number
  /** The index of its value's event. */
  index: number
}

function startOf(event: Event | undefined): number {
  if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return 0
  if (event.type === EVENT_ID.SCALAR) return Math.max(0, event.valueStart)
  return event.type === EVENT_ID.ALIAS ? event.anchorStart : event.start
}

function membersOf(events: Event[], text: string, start: number): Map<string, Member> {
  const members = new Map<string, Member>()
  const kind = events[start]?.type
  if (kind !== EVENT_ID.MAPPING && kind !== EVENT_ID.SEQUENCE) return members
  let key: Event | undefined
  for (let index = start + 1, depth = 1; depth > 0; index++) {
    const event = events[index]
    if (!event || event.type === EVENT_ID.POP) {
      depth--
      continue
    }
    if (depth === 1 && kind === EVENT_ID.SEQUENCE) members.set(String(members.size), { at: startOf(event), index })
    else if (depth === 1) {
      if (key?.type === EVENT_ID.SCALAR) members.set(getScalarValue(text, key), { at: startOf(key), index })
      key = key ? undefined : event
    }
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) depth++
  }
  return members
}

export function createOffsets(events: Event[], text: string): (keys: string[]) => number {
  const known = new Map<number, Map<string, Member>>()
  return (keys) => {
    let current: Member = { at: startOf(events[1]), index: 1 }
    for (const key of keys) {
      const members = known.get(current.index) ?? membersOf(events, text, current.index)
      known.set(current.index, members)
      const next = members.get(key)
      if (!next) break
      current = next
    }
    return current.at
  }
}

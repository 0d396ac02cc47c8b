import pluralize from 'pluralize'
import { wordsOf } from './spelling.ts'

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/))

/** What stands ahead of an API's resources. */
const prefixes = setOf('api apis rest public internal private admin app services backend json')

/** Words that APIs put where an id could stand, as in `/users/me` and `/tasks/search`. */
const routeWords = setOf(`me my self current mine all new latest recent default active popular featured top trending
  search find query filter lookup suggest suggestion autocomplete list count total summary stat statistic overview
  create add update edit delete remove clear reset restore archive copy move merge reorder sort bulk batch many
  import export upload download preview validate verify check confirm cancel approve reject accept decline send resend
  start stop run sync refresh publish subscribe unsubscribe enable disable read unread mark exists available
  login logout register signup signin signout sign in out up auth oauth authorize callback token session password forgot
  change invite invitation profile account setting preference config option info detail meta metadata schema status
  state health version history activity feed stream event notification message comment permission role member user
  group team project tag category type template report billing usage email name id slug avatar image file item order
  by for of and json csv xml`)

/** Singular words that a value usually follows. */
const valueLeads = setOf(`user u profile member account customer org organization team tenant workspace project group
  repo channel tag category author search invite token reset verify confirm share key session`)

/** Plural words that hold sections, and not items. */
const sections = setOf('settings preferences options analytics stats statistics metrics utils tools actions news')

export const isPrefix = (segment: string): boolean => prefixes.has(segment.toLowerCase()) || /^v?\d/i.test(segment)

export function isRouteWord(segment: string): boolean {
  return isPrefix(segment) || wordsOf(segment).every((word) => routeWords.has(word) || routeWords.has(singular(word)))
}

export const singular = (word: string): string => (/data$/i.test(word) ? word : pluralize.singular(word))

export function isPlural(segment: string): boolean {
  const word = wordsOf(segment).at(-1) ?? ''
  return singular(word) !== word
}

/** Whether the segment after this one usually picks an item. */
export function leadsToValue(segment: string): boolean {
  const words = wordsOf(segment)
  const last = words.at(-1) ?? ''
  if (isPrefix(segment) || sections.has(last)) return false
  return isPlural(segment) || valueLeads.has(last) || words.includes('by')
}

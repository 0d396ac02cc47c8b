/** A name without case or punctuation. */
export const bare = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase()

/** Good enough to compare two names: `categories` and `category` have one stem, as have `boxes` and `box`. */
export const stem = (name: string): string => bare(name).replace(/(ies|y|e?s|e)$/, '')

/** The names that a thing's own id usually has, the most telling first. */
export const idNames: readonly string[] = ['id', 'pk', 'uuid', 'uid', 'guid']

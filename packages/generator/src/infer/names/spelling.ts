import { convertCase } from '../../model/case.ts'

/** The words of a name in any case style, in lower case. */
export const wordsOf = (name: string): string[] => convertCase(name, 'snake').split('_')

/** Names with digits that are no ids. */
const technical =
  /^(?:v\d{1,2}(?:(?:alpha|beta)\d?)?|oauth[12]|saml2|s3|ec2|2fa|3ds?|b2[bc]|k8s|i18n|l10n|a11y|e164|md5|sha\d{1,3}|crc32|base(?:32|64)|utf8|ipv[46]|iso\d{3,4}|x509|h26\d|mp[34])$/i

/** A token of letters alone has few vowels, or changes its case all the time. */
function looksRandom(text: string): boolean {
  const words = wordsOf(text)
  if (words.some((word) => word.length > 24 || /[b-df-hj-np-tv-xz]{7}|^[a-f]{8,}$/.test(word))) return true
  const letters = text.replace(/[^a-z]/gi, '')
  const humps = letters.match(/[a-z][A-Z]/g)?.length ?? 0
  const mute = words.filter((word) => /^[b-df-hj-np-tv-xz]+$/.test(word)).length
  return letters.length >= 12 && (humps * 4 >= letters.length || (humps >= 2 && mute >= 2 && mute * 3 >= words.length))
}

const withoutTechnical = (text: string): string =>
  text.replace(/[a-z\d]+/gi, (word) => (technical.test(word) ? 'word' : word))

/** Whether a segment of a path is spelt as a programmer would name one. */
export function isPathWord(segment: string): boolean {
  if (/^v?\d\.\d$|^v\d+\.\d+$/.test(segment)) return true
  const plain = withoutTechnical(segment).replace(/\.(?:json|xml|csv|php|aspx?)$/, '')
  return /^[._$]{0,2}[a-z]+(?:[-_:][a-z]+)*$/i.test(plain) && !looksRandom(plain)
}

/** The same for a property, a parameter or a header. Those may be numbered, as `line2` is. */
export function isFieldName(key: string): boolean {
  const plain = withoutTechnical(key.replace(/^@odata\./, ''))
  const isSpelt = /^[_$@#]{0,2}\p{L}[\p{L}\p{M}\d]*(?:[-_:]{1,2}[\p{L}\p{M}\d]+)*_{0,2}$/u.test(plain)
  const numbers = wordsOf(plain).filter((word) => /\d/.test(word) && !technical.test(word))
  return (
    key.length <= 64 && isSpelt && numbers.length <= 1 && !/\d{3}|\d\D+\d/.test(numbers.join()) && !looksRandom(plain)
  )
}

export const isNumbered = (key: string): boolean => /\d/.test(withoutTechnical(key))

// Apps import these names, so each rule gives what openapi-typescript 7 gives.
import { quote } from '../syntax/literal.ts'

/** Where a schema stands: the document's keys, less `properties`, `items`, `allOf` and `schema`. */
export type Place = string[]

const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)
const upperFirst = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** `components/schemas/Pet/status` is `PetStatus`. */
export function enumName(place: Place): string {
  const words = place
    .join('/')
    .replace('components/schemas', '')
    .split(/[^\w$]+/)
  return words.map(upperFirst).join('')
}

export function valuesName(place: Place): string {
  const name = `${enumName(place)}Values`
  return name.charAt(0).toLowerCase() + name.slice(1)
}

export function memberName(wanted: string): string {
  if (isIdentifier(wanted)) return wanted
  if (!/[\w$]/.test(wanted) && !/^[-\s]/.test(wanted)) return quote(wanted)
  const signed = /^[\d\s]/.test(wanted) ? `Value${wanted.replace('.', '_')}` : wanted.replace(/^-/, 'ValueMinus')
  return signed.replace(/[^\w$]+/g, (run) => (run === '+' ? 'Plus' : '_'))
}

/** `pet_v2.HTTPError` is `PetV2HttpError`. A later word that starts with a digit keeps an underscore. */
export function pascalCase(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .map((word, index) => (index > 0 && /^\d/.test(word) ? '_' : '') + upperFirst(word.toLowerCase()))
    .join('')
}

/** The member of `ApiPaths` for an operation with no id: `get /pets/{id}` is `GetPets`. */
export function routeName(method: string, path: string): string {
  const segments = (method + path).split('/')
  return segments.map((segment) => upperFirst(segment).replace(/\{.*\}|:.*|\W+/, '')).join('')
}

/** Gives each wanted name as it is, and a second asker the name with `_2`. */
export function createNames(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken)
  return (wanted) => {
    let name = wanted
    for (let count = 2; used.has(name); count++) name = wanted.replace(/"?$/, `_${count}$&`)
    used.add(name)
    return name
  }
}

const reserved = `paths webhooks components operations $defs any bigint boolean never null number object string symbol
  undefined unknown void break case catch class const continue debugger default delete do else enum export extends false
  finally for function if import in instanceof new return super switch this throw true try typeof var while with as await
  implements interface let package private protected public static yield`.split(/\s+/)

/** Names for the file's own declarations. What is no identifier is made one. */
export function createDeclarationNames(taken: string[]): (wanted: string) => string {
  const claim = createNames([...reserved, ...taken])
  return (wanted) => claim(wanted.replace(/[^\p{ID_Continue}$]+/gu, '_').replace(/^(?![\p{ID_Start}$_])/u, '_'))
}

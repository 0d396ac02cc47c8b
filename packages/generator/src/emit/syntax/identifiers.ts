/** Words that cannot name a type or a constant. */
const keywords = `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function global globalThis if implements
  import in infer instanceof interface intrinsic is keyof let never new null number object of out package private
  protected public readonly require exports return static string super switch symbol this throw true try type typeof
  undefined unique unknown var void while with yield`.split(/\s+/)

/** Those that generated code uses. */
export const usedGlobals: string[] =
  `Array ArrayBuffer ArrayBufferView AsyncIterable Blob Date File FormData Headers Iterable Object Omit Partial Pick
  Promise ReadableStream Readonly ReadonlyArray Record Request Required Response Uint8Array URLSearchParams
  SpecwireDefault SpecwireServers`.split(/\s+/)

/** Compilers differ on the newer letters of Unicode, so only those of long-settled scripts are kept. */
const separators = /[^\w$À-ÖØ-öø-žΑ-Ρα-ωΣ-ΩА-яぁ-んァ-ヶー一-龥가-힣]+/

function stemOf(wanted: string): string {
  if (/^[A-Za-z_]\w*$/.test(wanted)) return wanted
  const letters = wanted
    .normalize('NFKC')
    .split(separators)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('')
  // Names with two dollar signs are kept for our own tables.
  return (/^\d/.test(letters) ? `_${letters}` : letters).replace(/\$+/g, '$')
}

/** Gives identifiers close to the wanted names, each once. */
export function createIdentifiers(alsoTaken: string[] = usedGlobals): (wanted: string) => string {
  const taken = new Set([...keywords, ...alsoTaken])
  const counts = new Map<string, number>()
  return (wanted) => {
    const stem = stemOf(wanted).slice(0, 120) || 'Unnamed'
    let name = stem
    for (let count = counts.get(stem) ?? 2; taken.has(name); count++) {
      name = `${stem}${count}`
      counts.set(stem, count)
    }
    taken.add(name)
    return name
  }
}

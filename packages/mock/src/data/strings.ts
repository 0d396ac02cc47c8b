import { javaScriptPattern, regExp, type Shape } from '@specwire/generator/validation'
import RandExp from 'randexp'
import { between, type Random } from '../random.ts'
import { fakerOn } from './faker.ts'
import { textForFormat, textForName } from './texts.ts'

/** No string is made longer, whatever its `minLength`. */
const longest = 100_000
const attempts = 40

const categories: Record<string, string> = {
  Lu: 'A-Z',
  N: '0-9',
  Nd: '0-9',
  P: '.,',
  Pd: '\\-',
  Z: ' ',
  Zs: ' ',
  S: '+',
  M: '\u0301',
}

/** randexp reads neither Unicode properties nor lookbehind, so it is given a simpler pattern within the real one. */
function simplified(source: string): string {
  let inClass = false
  return source
    .replace(/\(\?<[=!]/g, '(?=')
    .replace(/\(\?<\w+>/g, '(')
    .replace(/\\[pP]\{[^}]*\}|\\.|./gs, (piece) => {
      if (piece === '[' || piece === ']') inClass = piece === '['
      if (!/^\\[pP]\{/.test(piece)) return piece
      const noLetter = piece.startsWith('\\P{L')
      const members = noLetter ? '0-9' : piece[1] === 'P' ? 'a-z' : (categories[piece.slice(3, -1)] ?? 'a-z')
      return inClass ? members : `[${members}]`
    })
}

/** The first attempts keep open repeats short. Later ones range over the lengths that are allowed. */
function fromPattern(pattern: RegExp, [min, max]: Shape['length'], attempt: number, random: Random): string {
  const generator = new RandExp(simplified(pattern.source), pattern.ignoreCase ? 'i' : '')
  if (/[^\0-\x7f]|\\u|\\x[89a-f]/i.test(pattern.source) && attempt % 2 === 1) generator.defaultRange.add(0xa1, 0xd7ff)
  const reach = attempt < 4 ? 10 : between(random, 0, Math.min(max, min * 2 + 16, longest))
  generator.max = reach
  generator.randInt = (low, high) => between(random, low, high - low > 128 ? low + Math.max(reach, 128) : high)
  return generator.gen()
}

function stretched(text: string, [min, max]: Shape['length'], filler: string): string {
  const cut = text.padEnd(Math.min(min, longest), filler).slice(0, max)
  return cut.replace(/ $/, filler.charAt(filler.length - 1))
}

/** A string for the property `name` of `owner`. Where nothing fits the shape, it is the last thing tried. */
export function fakeString(shape: Shape, owner: string, name: string, random: Random): string {
  const faker = fakerOn(random)
  const [min, max] = shape.length
  const patterns = shape.patterns.flatMap((source) => javaScriptPattern(source) ?? []).map(regExp)
  const fits = (text: string): boolean =>
    text.length >= min && text.length <= max && patterns.every((pattern) => pattern.test(text))

  let text = shape.formats.map((format) => textForFormat(format, faker)).find(Boolean)
  if (text !== undefined) {
    const others = text.includes('://')
      ? ['https://a.example', stretched(text, [min, Infinity], 'a')]
      : text.includes('@')
        ? ['a@b.example', text.padStart(Math.min(min, longest), 'a')]
        : [text.replace(/Z$/, '.000Z')]
    const found = [text, ...others].find(fits)
    if (found !== undefined || patterns.length === 0) return found ?? text
  } else {
    text = stretched(textForName(owner, name, faker) ?? faker.word.noun(), shape.length, ' and more')
    const plainer = text.toLowerCase().replace(/[^a-z\d]+/g, '-')
    const found = [text, plainer, plainer.replaceAll('-', '')].find(fits)
    if (found !== undefined) return found
  }

  for (let attempt = 0; attempt < attempts; attempt++) {
    const pattern = patterns[attempt % patterns.length]
    if (!pattern) break
    try {
      text = fromPattern(pattern, shape.length, attempt, random)
    } catch {
      // A pattern that randexp cannot read may still be met by the stand-ins below.
    }
    // A pattern need not cover the whole string, and lookaheads usually ask for one character of each kind.
    const tries = [text, stretched(text, shape.length, 'a'), stretched(`aA1!${text}`, shape.length, 'a'), `aA1${text}`]
    const found = tries.find((candidate) => fits(candidate) && (candidate !== '' || attempt > 8))
    if (found !== undefined) return found
  }
  return text
}

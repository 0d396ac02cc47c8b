import { SpecwireError } from '../problem.ts'
import { placeAt } from './position.ts'

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte)
}

/** By the byte-order mark, or by the zeros around a first character, which is ASCII in any document. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || (first && second === 0 && third === 0 && fourth === 0)) return 'utf-32le'
  if (startsWith(bytes, 0, 0, 0xfe, 0xff) || (startsWith(bytes, 0, 0, 0) && fourth)) return 'utf-32be'
  if (startsWith(bytes, 0xff, 0xfe) || (first && second === 0)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

/** The text of a file. `charset` is what a server declared, and counts only where the bytes are not UTF-8. */
export function decode(bytes: Uint8Array, file: string, charset?: string): string {
  const refuse = (message: string): SpecwireError => new SpecwireError('bad-document', message, { file })
  if (startsWith(bytes, 0x1f, 0x8b) || startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    throw refuse('This is a compressed file. Unpack the document first.')
  }
  const encoding = encodingOf(bytes)
  if (encoding.startsWith('utf-32')) throw refuse('The file is in UTF-32. Save it as UTF-8.')
  for (const candidate of charset && encoding === 'utf-8' ? [encoding, charset] : [encoding]) {
    try {
      // A tool that adds a mark to a file that has one leaves two.
      return new TextDecoder(candidate, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '')
    } catch {}
  }
  const lossy = new TextDecoder(encoding).decode(bytes)
  const message =
    encoding === 'utf-8'
      ? 'This is not UTF-8. The file is probably in a legacy code page, such as Windows-1252. Save it as UTF-8.'
      : 'This is not valid UTF-16. The file may be cut short. Save it again, as UTF-8.'
  throw new SpecwireError('bad-document', message, placeAt(file, lossy, Math.max(0, lossy.indexOf('\ufffd'))))
}

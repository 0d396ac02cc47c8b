import { isAscii, isUtf8 } from 'node:buffer'
import { SpecwireError } from '../problems/problem.ts'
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

const chunkSize = 32_768

/** One letter outside ASCII slows the decoding of a whole buffer tenfold, so the chunks that have none are copied. */
function decodeUtf8({ buffer, byteOffset, length }: Uint8Array): string {
  const bytes = Buffer.from(buffer, byteOffset, length)
  if (isAscii(bytes)) return bytes.toString('latin1')
  const chunks: string[] = []
  for (let start = 0, end = 0; start < length; start = end) {
    end = start + chunkSize
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end++
    const chunk = bytes.subarray(start, end)
    chunks.push(chunk.toString(isAscii(chunk) ? 'latin1' : 'utf8'))
  }
  return chunks.join('')
}

// A tool that adds a mark to a file that has one leaves two.
const marks = /^\ufeff+/

/** The text of a file. `charset` is what a server declared, and counts only where the bytes are not UTF-8. */
export function decode(bytes: Uint8Array, file: string, charset?: string): string {
  const refuse = (message: string): SpecwireError => new SpecwireError('bad-document', message, { file })
  if (startsWith(bytes, 0x1f, 0x8b) || startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    throw refuse('This is a compressed file. Unpack the document first.')
  }
  const encoding = encodingOf(bytes)
  if (encoding.startsWith('utf-32')) throw refuse('The file is in UTF-32. Save it as UTF-8.')
  if (encoding === 'utf-8' && isUtf8(bytes)) return decodeUtf8(bytes).replace(marks, '')
  try {
    return new TextDecoder((encoding === 'utf-8' && charset) || encoding, { fatal: true })
      .decode(bytes)
      .replace(marks, '')
  } catch {}
  const lossy = new TextDecoder(encoding).decode(bytes)
  const message =
    encoding === 'utf-8'
      ? 'This is not UTF-8. The file is probably in a legacy code page, such as Windows-1252. Save it as UTF-8.'
      : 'This is not valid UTF-16. The file may be cut short. Save it again, as UTF-8.'
  throw new SpecwireError('bad-document', message, placeAt(file, lossy, Math.max(0, lossy.indexOf('\ufffd'))))
}

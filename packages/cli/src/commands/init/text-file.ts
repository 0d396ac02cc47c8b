import { existsSync, readFileSync, writeFileSync } from 'node:fs'

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

function encodingOf(bytes: Buffer): Encoding {
  const mark = bytes.toString('hex', 0, 2)
  if (mark === 'fffe') return 'utf-16le'
  return mark === 'feff' ? 'utf-16be' : 'utf-8'
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text)
  const bytes = Buffer.from(text, 'utf16le')
  return encoding === 'utf-16le' ? bytes : bytes.swap16()
}

/** With its byte-order mark. Undefined for text that would not survive being written back. */
export function readText(path: string): string | undefined {
  const bytes = readFileSync(path)
  const encoding = encodingOf(bytes)
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)
  return encode(text, encoding).equals(bytes) && !text.includes('\0') ? text : undefined
}

/** A file that is there keeps its encoding. */
export function writeText(path: string, text: string): void {
  writeFileSync(path, encode(text, existsSync(path) ? encodingOf(readFileSync(path)) : 'utf-8'))
}

import type { ResolvedOptions } from '../config/options.ts'
import { unreadKey } from '../read/json-value.ts'
import type { Reader } from '../read/reader.ts'

/** A document that a run has read. */
export interface ReadDocument {
  /** The server name. */
  name: string
  /** With all its files, after `transform`. It is made on the first call, from the bytes that the run read. */
  json(): Promise<Uint8Array>
}

export function readDocument(reader: Reader, options: ResolvedOptions): ReadDocument {
  async function serialize(): Promise<Uint8Array> {
    const { openDocument } = await import('./load.ts')
    // The cache belongs to the latest run, which may be another.
    const { document } = await openDocument({ ...reader, cache: undefined }, options, new Map())
    return new TextEncoder().encode(JSON.stringify({ ...document, [unreadKey]: undefined }))
  }
  let json: Promise<Uint8Array> | undefined
  return { name: reader.source.name, json: () => (json ??= serialize()) }
}

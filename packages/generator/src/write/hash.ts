import { createHash } from 'node:crypto'

export const hashAlgorithm = 'sha1'

export function hash(data: string | Uint8Array): string {
  return createHash(hashAlgorithm).update(data).digest('base64url')
}

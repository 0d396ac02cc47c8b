import { toHex } from './base64.ts'

/** A version 4 UUID. `crypto.randomUUID` is missing on pages that are served over plain HTTP. */
export function randomId(): string {
  const hex = toHex(crypto.getRandomValues(new Uint8Array(16)))
  const variant = (8 + (Number.parseInt(hex.charAt(16), 16) & 3)).toString(16)
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, `$1-$2-4$3-${variant}$4-`)
}

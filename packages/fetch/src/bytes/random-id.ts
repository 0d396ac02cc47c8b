import { toHex } from './base64.ts'

/** A version 4 UUID. Pages that are served over plain HTTP have no `randomUUID`, and React Native has no `crypto`. */
export function randomId(): string {
  const bytes = new Uint8Array(16)
  const hex = toHex(globalThis.crypto?.getRandomValues(bytes) ?? bytes.map(() => Math.random() * 256))
  const variant = (8 + (Number.parseInt(hex.charAt(16), 16) & 3)).toString(16)
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})/, `$1-$2-4$3-${variant}$4-`)
}

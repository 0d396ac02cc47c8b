import { isComposite, tagOf } from './values.ts'

/** How React Native points at a file on the device. */
export interface NativeFile {
  uri: string
}

export function isBytes(value: unknown): boolean {
  return /^(Blob|File|ArrayBuffer)$/.test(tagOf(value)) || ArrayBuffer.isView(value)
}

export function isNativeFile(value: unknown): value is NativeFile {
  return 'getParts' in FormData.prototype && typeof Object(value).uri === 'string'
}

export function isFile(value: unknown): boolean {
  return isBytes(value) || isNativeFile(value)
}

/** Whether a value is a file, or has one at any depth. */
export function holdsFile(value: unknown, test: (value: unknown) => boolean = isFile): boolean {
  const seen = new Set([value])
  for (const each of seen) {
    if (test(each)) return true
    if (isComposite(each)) for (const member of Object.values(each)) seen.add(member)
  }
  return false
}

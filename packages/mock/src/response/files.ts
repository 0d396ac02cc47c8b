import type { Random } from '../random.ts'

const bytesOf = (base64: string): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))

function pdf(): string {
  const objects = [
    '/Type/Catalog/Pages 2 0 R',
    '/Type/Pages/Kids[3 0 R]/Count 1',
    '/Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]',
  ]
  let text = '%PDF-1.4\n'
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`
  for (const [index, object] of objects.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`
    text += `${index + 1} 0 obj<<${object}>>endobj\n`
  }
  return `${text}${table}trailer<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${text.length}\n%%EOF\n`
}

/** The smallest files that a program will open: one grey pixel, one empty page, an empty archive. */
const samples: [RegExp, () => string | Uint8Array<ArrayBuffer>][] = [
  [
    /svg/,
    () =>
      '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><rect width="64" height="64" fill="gray"/></svg>',
  ],
  // Browsers know an image by its bytes, whatever its label.
  [
    /^image\//,
    () => bytesOf('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGPYAAAAsgCxVQroKgAAAABJRU5ErkJggg=='),
  ],
  [/pdf/, pdf],
  [/\/zip/, () => Uint8Array.from({ length: 22 }, (_, index) => [0x50, 0x4b, 5, 6][index] ?? 0)],
]

export function fakeFile(type: string, random: Random): Uint8Array<ArrayBuffer> | string {
  const sample = samples.find(([pattern]) => pattern.test(type))?.[1]()
  return sample ?? Uint8Array.from({ length: 256 }, () => random() * 256)
}

const concrete: Record<string, string> = {
  'image/*': 'image/png',
  'audio/*': 'audio/mpeg',
  'video/*': 'video/mp4',
  'text/*': 'text/plain',
  'font/*': 'font/woff2',
}

/** A Content-Type for a declared media type, which may be a wildcard. */
export function concreteType(declared: string): string {
  const type = declared.replace(/[^ -~]/g, '')
  return /^[^;]*\*/.test(type)
    ? (concrete[type] ?? (/json/.test(type) ? 'application/json' : 'application/octet-stream'))
    : type
}

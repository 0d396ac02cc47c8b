import { essence } from '@specwire/generator/model'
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

interface Sample {
  type: string
  extension: string
  content(): string | Uint8Array<ArrayBuffer>
}

const image = (name: string, extension: string, base64: string): Sample => ({
  type: `image/${name}`,
  extension,
  content: () => bytesOf(base64),
})

const png = image(
  'png',
  'png',
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGPYAAAAsgCxVQroKgAAAABJRU5ErkJggg==',
)

/** The smallest files that a program will open: one grey pixel, one empty page, an empty archive. */
const samples: Sample[] = [
  png,
  image(
    'jpeg',
    'jpg',
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAP//////////////////////////////////////////////////////////////////////////////////////wAALCAABAAEBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAAv/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AT//Z',
  ),
  image('gif', 'gif', 'R0lGODdhAQABAIEAALCwsAAAAAAAAAAAACwAAAAAAQABAAAIBAABBAQAOw=='),
  image('webp', 'webp', 'UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAdQ2MIWtv+BiOh/AAA='),
  {
    type: 'image/svg+xml',
    extension: 'svg',
    content: () =>
      '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><rect width="64" height="64" fill="gray"/></svg>',
  },
  { type: 'application/pdf', extension: 'pdf', content: pdf },
  {
    type: 'application/zip',
    extension: 'zip',
    content: () => Uint8Array.from({ length: 22 }, (_, index) => [0x50, 0x4b, 5, 6][index] ?? 0),
  },
  { type: 'text/plain', extension: 'txt', content: () => 'A small file.\n' },
  { type: 'text/csv', extension: 'csv', content: () => 'id,name\n1,One\n' },
  { type: 'application/json', extension: 'json', content: () => '{}\n' },
  { type: 'application/xml', extension: 'xml', content: () => '<?xml version="1.0"?>\n<root/>\n' },
]

const subtypeOf = (type: string): string =>
  essence(type)
    .replace(/^.*\/(x-)?/, '')
    .replace('jpg', 'jpeg')

const sampleOf = (type: string): Sample | undefined =>
  samples.find((sample) => subtypeOf(sample.type) === subtypeOf(type))

export function fakeFile(type: string, random: Random): Uint8Array<ArrayBuffer> | string {
  // Browsers know an image by its bytes, whatever its label.
  const sample = sampleOf(type) ?? (type.startsWith('image/') ? png : undefined)
  return sample?.content() ?? Uint8Array.from({ length: 256 }, () => random() * 256)
}

/** A small file to upload, for a media type or a list of them. Where any file will do, it is an image. */
export function sampleFile(declared: string): File {
  const types = declared.split(',').map((type) => (essence(type) === '*/*' ? png.type : concreteType(type.trim())))
  const type = types.find(sampleOf) ?? types[0] ?? png.type
  const { extension, content } = sampleOf(type) ?? png
  return new File([content()], `sample.${extension}`, { type })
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

import type { SchemaPass } from './pass.ts'

/** Each version has its own spelling of raw bytes. */
export const markBinary: SchemaPass = (schema, raw) => {
  const { contentMediaType, contentEncoding } = schema
  const unencoded = contentMediaType !== undefined && !contentEncoding && !/json/i.test(contentMediaType)
  const marked = schema.format === 'binary' || schema.format === 'file' || contentEncoding === 'binary'
  if (!(marked || unencoded || raw.type === 'file' || raw.type === 'binary')) return
  schema.type ??= ['string']
  if (schema.type.includes('string')) schema.format = 'binary'
  if (contentEncoding === 'binary') delete schema.contentEncoding
}

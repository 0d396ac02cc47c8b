import { facets, possibleTypes } from '@specwire/generator/internal/runtime'
import type { Schema } from '@specwire/generator/model'
import type { RequestIssue } from '../problem.ts'
import { isRecord, memberSchema } from '../values/members.ts'
import { takesFile } from './form.ts'
import type { Reading } from './reading.ts'

function takesOnlyFiles(schema: Schema, { schemas }: Reading): boolean {
  const typed = facets(schema, schemas).filter(
    ({ type, format }) => format || type?.some((one) => one !== 'null' && one !== 'array'),
  )
  const isFile = ({ format, contentMediaType }: Schema): boolean =>
    format === 'binary' && !contentMediaType?.startsWith('text/')
  return typed.length > 0 && typed.every(isFile)
}

/** To a schema, a file and a text are both strings. To a handler they are not. */
export function fileIssues(
  value: unknown,
  schema: Schema,
  reading: Reading,
  path: RequestIssue['path'],
): RequestIssue[] {
  if (value instanceof Blob) return takesFile(schema, reading) ? [] : [{ path, expected: 'text', received: 'a file' }]
  if (typeof value === 'string')
    return takesOnlyFiles(schema, reading) ? [{ path, expected: 'a file', received: 'text' }] : []
  const isSeveral = Array.isArray(value) && value.some((item) => item instanceof Blob)
  if (isSeveral && possibleTypes(schema, reading.schemas)?.has('array') === false)
    return [{ path, expected: 'one file', received: `${value.length}` }]
  // Below the fields, bytes are text in JSON.
  const members = Array.isArray(value)
    ? [...value.entries()]
    : isRecord(value) && path.length < 2
      ? Object.entries(value)
      : []
  return members.flatMap(([key, member]) =>
    fileIssues(member, memberSchema(schema, key, reading.schemas), reading, [...path, key]),
  )
}

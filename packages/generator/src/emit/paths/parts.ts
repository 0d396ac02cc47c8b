import type { NormalMedia, NormalParameter } from '../../normalize/document.ts'
import type { Outline, OutlineHeader, SharedResponse } from '../../normalize/outline.ts'
import { asString, isTrue, member } from '../../read/json-value.ts'
import type { PathsFlags } from './flags.ts'
import { braces, deeper, indexLine, type Member, memberLine, objectOf, ordered } from './members.ts'
import type { Place } from './names.ts'
import { componentType, type SchemaWriter } from './schemas.ts'

/** Writes what operations and `components` both hold. */
export interface PartWriter {
  parameter(parameter: NormalParameter, place: Place, indent: string): string
  body(body: { content: NormalMedia[] }, place: Place, indent: string): string
  response(response: SharedResponse, place: Place, indent: string): string
  header(header: OutlineHeader, place: Place, indent: string): string
  /** The lookup in `components`, for a part that stands there. */
  shared(part: { source: object }): string | undefined
}

export function createPartWriter(outline: Outline, flags: PathsFlags, schemas: SchemaWriter): PartWriter {
  const shared: PartWriter['shared'] = ({ source }) => {
    const [section, key] = outline.partKeys.get(source) ?? []
    // The media types of a Swagger 2 response are those of the operation that uses it.
    const isSettled = section !== 'responses' || member(source, 'schema') === undefined
    return section && key !== undefined && isSettled ? componentType(section, key) : undefined
  }

  function content(media: NormalMedia[], place: Place, indent: string): string {
    const entries = ordered(
      media.map(({ type, schema }) => [type, schema]),
      flags,
    )
    const members = entries.map(([name, schema]) => ({
      name,
      type: schemas.typeOf(schema, [...place, name], deeper(indent)),
    }))
    return objectOf(members.length > 0 ? members : [{ name: '*/*', type: 'never', optional: true }], indent, flags)
  }

  const header: PartWriter['header'] = (each, place, indent) =>
    each.content.length > 0 ? content(each.content, place, indent) : schemas.typeOf(each.schema, place, indent)

  function headers(response: object, place: Place, indent: string): string {
    const inner = deeper(indent)
    const lines = ordered(outline.headersOf.get(response) ?? [], flags)
      .filter(([, { source }]) => !(flags.excludeDeprecated && isTrue(source.deprecated)))
      .map(([name, each]) => {
        const type = shared(each) ?? header(each, [...place, 'headers', name], inner)
        const optional = each.entry.$ref === undefined && !isTrue(each.source.required)
        return memberLine(
          { name, type, optional, about: { description: asString(each.source.description) } },
          inner,
          flags,
        )
      })
    return braces([...lines, indexLine('name: string', 'unknown', inner, flags)], indent)
  }

  return {
    shared,
    header,
    // openapi-fetch does not encode a parameter that has `content`, so its callers pass the text.
    parameter: ({ schema, source }, place, indent) =>
      (member(source, 'schema') ?? member(source, 'type')) ? schemas.typeOf(schema, place, indent) : 'string',
    body: (body, place, indent) =>
      objectOf(
        [{ name: 'content', type: content(body.content, [...place, 'content'], deeper(indent)) }],
        indent,
        flags,
      ),
    response(response, place, indent) {
      const inner = deeper(indent)
      const members: Member[] = [
        { name: 'headers', type: headers(response.source, place, inner) },
        response.content.length > 0
          ? { name: 'content', type: content(response.content, [...place, 'content'], inner) }
          : { name: 'content', type: 'never', optional: true },
      ]
      return objectOf(members, indent, flags)
    },
  }
}

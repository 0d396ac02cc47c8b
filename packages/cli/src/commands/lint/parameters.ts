import type { LoadedApi, Parameter, Schema, Warn } from '@specwire/generator'
import { facets, possibleTypes } from '@specwire/generator/validation'

/** A router's own wildcard, where OpenAPI has only `{name}`: `/*`, `/*rest`, `/(.*)`, `/:rest+` or `/:rest{.+}`. */
const routerWildcard = /(?<=\/)(?:\*+\w*|\(\.[*+]\)|:\w+(?:[*+]|[{(]\.[*+][)}]))(?=\/|$)/

/** Parameters that go out as OpenAPI's defaults say, where the server most likely reads something else. */
export function lintParameters({ api, origins }: LoadedApi, report: Warn): void {
  const { operations, schemas } = api
  const mayBe = (schema: Schema, type: 'object' | 'array' | 'string'): boolean =>
    facets(schema, schemas).some((part) => possibleTypes(part, schemas)?.has(type))
  const itemsOf = (schema: Schema): Schema[] => facets(schema, schemas).flatMap(({ items }) => items || [])
  const isFreeText = (schema: Schema): boolean =>
    mayBe(schema, 'string') && facets(schema, schemas).every((part) => !part.enum && !part.format)

  function statesEncoding(parameter: Parameter): boolean {
    const written = origins.get(parameter) ?? {}
    return parameter.media !== undefined || 'style' in written || 'collectionFormat' in written
  }

  for (const operation of operations) {
    const route = `${operation.method.toUpperCase()} ${operation.path}`
    const [wildcard] = routerWildcard.exec(operation.path.replace(/(?<=\/)\{[^}]*\}/g, '{}')) ?? []
    if (wildcard) report('wildcard-path', `${route} has the wildcard ${wildcard}, which a call cannot fill.`, operation)

    for (const parameter of operation.parameters.filter((each) => !statesEncoding(each))) {
      const { name, schema, explode } = parameter
      const say = (code: string, flaw: string): void => report(code, `${route}: ${name} ${flaw}.`, parameter)
      if (parameter.in === 'path' && itemsOf(schema).some(isFreeText))
        say('wildcard-path', 'is a list with no style, so it is sent as a,b,c and not as a/b/c')
      if (parameter.in !== 'query') continue
      if (mayBe(schema, 'object')) {
        const sent = explode ? 'a=1' : `${name}=a,1`
        say('unstyled-query-object', `is an object with no style, so it is sent as ${sent} and not as ${name}[a]=1`)
      } else if (itemsOf(schema).some((item) => mayBe(item, 'object')))
        say(
          'unstyled-query-object',
          `is a list of objects with no style, so it is sent as JSON and not as ${name}[0][a]=1`,
        )
    }
  }
}

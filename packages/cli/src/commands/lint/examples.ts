import type { Api, Direction, Example, Media, Schema, Warn } from '@specwire/generator'
import { subschemas } from '@specwire/generator/model'
import { createChecker, describeIssue, type Issue, ruleOf } from '@specwire/generator/validation'

const shownIssues = 2

function reasonOf(issues: Issue[]): string {
  const rest = issues.length - shownIssues
  const lines = issues.slice(0, shownIssues).map((issue) => describeIssue(issue, 'example'))
  return `${lines.join('; ')}${rest > 0 ? `; and ${rest} more` : ''}.`
}

/** Reports examples that break their schema, and the formats and patterns that cannot be checked. */
export function lintExamples({ operations, webhooks, schemas }: Api, report: Warn): void {
  const check = createChecker(schemas)
  const roots = new Map<Schema, string>([...schemas].map(([name, schema]) => [schema, name]))

  function lint(owner: string, schema: Schema, examples: Example[], direction: Direction): void {
    if (!roots.has(schema)) roots.set(schema, owner)
    for (const example of examples) {
      const issues = check(schema, direction, example.value)
      const name = example.name === undefined ? 'The example' : `The example ${example.name}`
      if (issues.length > 0)
        report('invalid-example', `${name} of ${owner} breaks its schema: ${reasonOf(issues)}`, example)
    }
  }

  function lintContent(owner: string, content: Media[] = [], direction: Direction): void {
    for (const { kind, schema, itemSchema, examples } of content) {
      // An example of XML, of a form or of a stream may be its text, which no schema describes.
      const isValue = ({ value }: Example): boolean => kind === 'json' || (!itemSchema && typeof value !== 'string')
      lint(owner, itemSchema ?? schema, kind === 'binary' ? [] : examples.filter(isValue), direction)
    }
  }

  for (const operation of [...operations, ...webhooks]) {
    const route = `${operation.method.toUpperCase()} ${operation.path}`
    for (const { name, schema, examples, media } of operation.parameters)
      lint(`the parameter ${name} of ${route}`, media?.schema ?? schema, media?.examples ?? examples, 'request')
    lintContent(`the body of ${route}`, operation.body?.content, webhooks.includes(operation) ? 'response' : 'request')
    for (const { status, content } of operation.responses)
      lintContent(`the ${status} response of ${route}`, content, 'response')
  }

  for (const [schema] of [...roots]) ruleOf(schema, { schemas, direction: 'response', call: String, warn: report })
  for (const [schema, owner] of roots) {
    for (const value of schema.examples ?? []) {
      // A schema's example may show either direction.
      const issues = check(schema, 'response', value)
      if (issues.length > 0 && check(schema, 'request', value).length > 0)
        report('invalid-example', `An example in ${owner} breaks its schema: ${reasonOf(issues)}`, schema, 'example')
    }
    for (const child of subschemas(schema)) if (!roots.has(child)) roots.set(child, owner)
  }
}

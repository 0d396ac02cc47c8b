export type Severity = 'error' | 'warn'

export interface Rule {
  severity: Severity
  fix: string
  /** Its findings differ only in what they name, so they are always shown as one. */
  alike?: boolean
}

const error = (fix: string): Rule => ({ severity: 'error', fix })
const warn = (fix: string): Rule => ({ severity: 'warn', fix })
const alike = (rule: Rule): Rule => ({ ...rule, alike: true })

/** Each rule, by name. A warning of the generator is a finding of the rule that its code names. */
export const rules: Record<string, Rule> = {
  'invalid-document': error("Follow the OpenAPI specification of the document's version."),
  'invalid-operation': error('Make it an object, as the specification describes an operation.'),
  'invalid-parameter': error('Give it a name, a location, and a schema and style that suit the location.'),
  'invalid-schema': error('Spell the keyword as JSON Schema does.'),
  'invalid-example': error('Correct the example, or the schema if the example is what the server really uses.'),
  'invalid-pattern': error("Write the pattern in ECMAScript's syntax."),
  'duplicate-key': error('Keep one of the two.'),
  'dead-reference': error('Point the $ref at something that exists, or add what it points at.'),
  'circular-schema': error('Let a schema refer to itself only through a property or an item.'),
  'missing-operation-id': alike(error('Add an operationId, so that calls have a name that survives a change of path.')),
  'duplicate-operation-id': error('Give each operation an operationId of its own.'),
  'undeclared-path-parameter': alike(error('Declare it under parameters, with in: path and required: true.')),
  'unused-path-parameter': error('Put it in the path, or remove it.'),
  'unknown-security-scheme': error('Declare the scheme, or correct its name.'),
  'body-not-allowed': error('Use POST or QUERY, or move the values into parameters.'),
  'missing-response': error('Declare a 2xx response.'),
  'untyped-response': alike(error('Give the response a schema, or use 204 if it has no body.')),
  'untyped-body': warn('Give the request body a schema.'),
  'no-error-response': warn('Declare a 4xx, a 5xx or a default response, with the schema of its body.'),
  'unstyled-query-object': alike(
    warn(
      "Set style: deepObject, as with NestJS's @ApiQuery({ name, style: 'deepObject' }). If the server does read it as sent, state style: form.",
    ),
  ),
  'wildcard-path': alike(
    warn(
      "Make it one {name} of type string, as with NestJS's @ApiParam({ name, type: String }). For a list with commas, state style: simple.",
    ),
  ),
  'open-union': warn('Remove the member that takes any object, in the document or with the transform option.'),
  'unknown-format': warn('Use a registered format, or add a pattern.'),
  'unmatched-pattern': warn('Correct or remove the pattern in include or exclude.'),
}

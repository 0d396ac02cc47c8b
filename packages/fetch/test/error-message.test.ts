import { expect, test } from 'vitest'
import { createApi, errorMessage, NetworkError, unwrap } from '../src/index.ts'
import { outcome } from './fixtures/servers.ts'

const failure = (body: unknown) =>
  createApi({ routes: false, fetch: async () => Response.json(body, { status: 400, statusText: 'Bad Request' }) }).get(
    '/',
  )

test.each([
  ['RFC 9457', { title: 'Out of credit', detail: 'You have 30.' }, 'You have 30.', 'Out of credit: You have 30.'],
  [
    'RFC 9457 with pointers',
    { title: 'Invalid.', errors: [{ detail: 'too low', pointer: '#/user/age' }] },
    'Invalid.',
    'Invalid: user.age: too low',
  ],
  [
    'RFC 7807',
    { title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'too low' }] },
    'Invalid',
    'Invalid: age: too low',
  ],
  [
    'ASP.NET',
    { title: 'Invalid', errors: { Name: ['required', 'short'] } },
    'Invalid',
    'Invalid: Name: required; Name: short',
  ],
  [
    'FastAPI',
    { detail: [{ loc: ['body', 'tags', 0], msg: 'Not a string' }] },
    'HTTP 400 Bad Request',
    'HTTP 400 Bad Request: tags.0: Not a string',
  ],
  ['OAuth', { error: 'invalid_grant', error_description: 'Expired' }, 'Expired', 'invalid_grant: Expired'],
  [
    'NestJS',
    { message: ['a is empty', 'b is empty'], error: 'Bad Request' },
    'Bad Request',
    'Bad Request: a is empty; b is empty',
  ],
  [
    'GitHub',
    { message: 'Validation Failed', errors: [{ field: 'title', code: 'missing_field' }] },
    'Validation Failed',
    'Validation Failed: title: missing_field',
  ],
  [
    'Google',
    { error: { message: 'Bad', details: [{ '@type': 'x', fieldViolations: [{ field: 'a', description: 'odd' }] }] } },
    'Bad',
    'Bad: a: odd',
  ],
  [
    "grpc-gateway, with the proto's own names",
    { message: 'Bad', details: [{ '@type': 'x', field_violations: [{ field: 'a', description: 'odd' }] }] },
    'Bad',
    'Bad: a: odd',
  ],
  ['a list of errors', { errors: [{ message: 'odd', path: ['a'] }, { message: 'even' }] }, 'odd', 'a: odd; even'],
  [
    'Django REST framework',
    { name: ['required'], path: ['taken'] },
    'HTTP 400 Bad Request',
    'HTTP 400 Bad Request: name: required; path: taken',
  ],
  ['a bare string', 'No', 'No', 'No'],
  ['markup', { message: '<html>Oops</html>' }, 'HTTP 400 Bad Request', 'HTTP 400 Bad Request'],
  ['markup in a message', { message: 'Use <b>one</b>\n<id>' }, 'Use <b>one</b>\n<id>', 'Use one <id>'],
  ['an odd shape', { message: 5, error: null, errors: 7 }, 'HTTP 400 Bad Request', 'HTTP 400 Bad Request'],
])('knows %s', async (_, body, message, line) => {
  const result = await failure(body)
  expect([result.error?.message, errorMessage(result)]).toEqual([message, line])
})

test('takes a result, its error or what a call threw, and gives nothing for a success', async () => {
  const result = await failure({ message: 'No', errors: ['a'] })
  const thrown = await outcome(Promise.resolve(result).then(unwrap))
  expect([errorMessage(result.error), errorMessage(thrown), errorMessage({ ok: true })]).toEqual(['No: a', 'No: a', ''])
  expect(errorMessage(new NetworkError('getPet', 'reset'))).toBe('getPet got no answer: reset')
})

test('stays short however much the server says', async () => {
  const errors = Array.from({ length: 30 }, (_, index) => `e${index}`)
  expect(errorMessage(await failure({ message: 'No', errors }))).toMatch(/e9; and 20 more$/)
  expect(errorMessage(await failure({ message: 'x'.repeat(9999) }))).toHaveLength(500)
})

import { readFileSync } from 'node:fs'

const json = (schema: object) => ({ content: { 'application/json': { schema } } })
const answer = {
  200: {
    description: 'Fine.',
    ...json({ type: 'object', required: ['next'], properties: { next: { type: ['string', 'null'] } } }),
  },
}
const parameter = (place: string, name: string, more = {}) => ({ in: place, name, schema: { type: 'string' }, ...more })

export const board = JSON.parse(readFileSync(new URL('../../../openapi.json', import.meta.url), 'utf8'))

/** What the task board lacks: credentials among the inputs, and other ways to page. */
export const other = {
  openapi: '3.1.0',
  info: { title: 'Other', version: '1' },
  components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'app_id' } } },
  paths: {
    '/tasks': { get: { operationId: 'listTasks', responses: answer } },
    '/tasks-archive': { get: { operationId: 'listArchive', responses: { 204: { description: 'Nothing.' } } } },
    '/report': {
      get: {
        operationId: 'getReport',
        parameters: [
          ...['app_id', 'access_token', 'token'].map((name) => parameter('query', name)),
          parameter('query', 'since', { schema: { type: 'string', format: 'date-time' } }),
          parameter('header', 'X-Locale'),
          parameter('header', 'X-Api-Key'),
          parameter('cookie', 'session'),
        ],
        responses: answer,
      },
    },
    '/numbered': {
      get: {
        operationId: 'listNumbered',
        parameters: [parameter('query', 'page', { required: true, schema: { type: 'integer' } })],
        responses: answer,
      },
    },
    '/odd': {
      get: {
        operationId: 'listOdd',
        parameters: [parameter('query', 'from_here'), parameter('query', 'window', { schema: { type: 'object' } })],
        responses: answer,
      },
    },
    '/search': {
      post: {
        operationId: 'search',
        requestBody: {
          required: true,
          ...json({
            type: 'object',
            required: ['text'],
            properties: { text: { type: 'string' }, cursor: { type: 'string' }, resume: { type: 'string' } },
          }),
        },
        responses: answer,
      },
    },
  },
}

import { expect, test } from 'vitest'
import { generateProject } from '../../../test/support/project.ts'
import { compile, typescriptVersions } from '../../../test/support/typescript.ts'
import { taskBoard } from '../../mock/test/documents.ts'
import { content, file, integer, json, object, ok, ref, string } from './serve.ts'

const form = object({ photo: file, day: { type: 'string', format: 'date' } })
const document = {
  ...taskBoard,
  paths: {
    ...taskBoard.paths,
    '/either': {
      put: {
        operationId: 'either',
        parameters: [
          { name: 'X-Count', in: 'header', required: true, schema: integer },
          { name: 'q', in: 'query', schema: { ...string, default: null } },
        ],
        requestBody: {
          content: { ...json(object({ url: string })).content, ...content('multipart/form-data', ref('Form')).content },
        },
        responses: { ...ok(), 404: { description: '', ...json(string) }, '4XX': { description: '', ...json(integer) } },
      },
    },
  },
  components: { ...taskBoard.components, schemas: { ...taskBoard.components.schemas, Form: form } },
}

const app = `import { createHandler, createWebhookHandler, type Handlers } from '@specwire/server'
import type { Task } from './df/models.mjs'
import contract from './df/server.mjs'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Wanted>(): <Got>(value: Got, ...wrong: Same<Got, Wanted> extends true ? [] : [never]) => void
declare const task: Task
declare const all: Handlers<typeof contract>
declare const request: Request

const handle = createHandler(contract, {
  ...all,
  listTasks: async ({ query }) => {
    is<number>()(query.limit)
    is<string | undefined>()(query.assigneeId)
    return { status: 200, body: { items: [task], nextCursor: null, total: 1 } }
  },
  getTask: ({ params }) => (params.taskId ? { status: 200, body: task } : { status: 404, body: { title: '', status: 404 } }),
  either(input) {
    is<number>()(input.headers['X-Count'])
    is<string | undefined>()(input.headers.authorization)
    is<string | undefined>()(input.query.q)
    if (input.contentType === 'application/json') is<string>()(input.body.url)
    else if (input.contentType) is<{ photo: File; day: string }>()(input.body)
    else is<undefined>()(input.body)
    return { status: 418, body: 1 }
  },
  streamEvents: () => ({ status: 200, body: [{ data: { type: 'created', task } }] }),
  listUsers: () => ({ status: 503, body: { title: '', status: 503 } }),
})
is<Promise<Response>>()(handle(request))

const { getTask, ...fewer } = all
// @ts-expect-error a handler is missing
createHandler(contract, fewer)
// @ts-expect-error no such operation
createHandler(contract, { ...all, getTasks: getTask })
// @ts-expect-error the status is not declared
all.getTask = () => ({ status: 201, body: task })
// @ts-expect-error the body is that of another status
all.getTask = () => ({ status: 404, body: task })
// @ts-expect-error 404 has a body of its own, and not its range's
all.either = () => ({ status: 404, body: 1 })
// @ts-expect-error Location is required
all.createTask = () => ({ status: 201, body: task })
// @ts-expect-error a 204 has no body
all.deleteTask = () => ({ status: 204, body: task })
// @ts-expect-error the id is readOnly
all.createTask = ({ body }) => ({ status: 422, body: { title: body.id, status: 422 } })

declare const withUser: Handlers<typeof contract, { user: string }>
withUser.deleteTask = ({ context }) => (is<string>()(context.user), { status: 204 })
createHandler(contract, withUser)(request, { user: '' })
// @ts-expect-error the context is missing
createHandler(contract, withUser)(request)

createWebhookHandler(contract, { taskCompleted: ({ body }) => is<Task>()(body) }, { secret: '' })
// @ts-expect-error no such event
createWebhookHandler(contract, { taskOpened() {} }, { secret: '' })
`

test.each(typescriptVersions)('TypeScript %s holds handlers to the document', async (version) => {
  const { dir } = await generateProject(document, { server: true }, { 'app.ts': app })
  const built = new URL('../dist/index.d.ts', import.meta.url).pathname
  const webhooks = new URL('../../fetch/dist/webhooks.d.ts', import.meta.url).pathname
  const paths = { '@specwire/server': [built], '@specwire/fetch/webhooks': [webhooks] }
  expect(await compile(dir, { version, compilerOptions: { paths } })).toEqual([])
})

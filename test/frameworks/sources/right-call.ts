import { api } from './api-client'

type NotAny<Type> = 0 extends 1 & Type ? never : Type

export async function rightCall() {
  const result = await api.get('listTasks', { query: {} })
  return result.ok && (result.data satisfies NotAny<typeof result.data>)
}

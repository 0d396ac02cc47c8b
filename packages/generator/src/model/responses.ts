import type { ApiResponse, Operation } from './api.ts'

/** HTTP gives the answer to a HEAD no body, nor these statuses. */
export function mayHaveBody(method: string, status: string): boolean {
  return method !== 'head' && !['204', '205', '304'].includes(status)
}

/** The 2xx responses. Where there is none, `default` stands for the success too. */
export function successResponses({ responses }: Operation): ApiResponse[] {
  const successes = responses.filter(({ status }) => status.startsWith('2'))
  return successes.length > 0 ? successes : responses.filter(({ status }) => status === 'default')
}

/** The response that describes a status: its own, else its range's, else `default`. */
export function responseFor({ responses }: Operation, status: number): ApiResponse | undefined {
  const keys = [String(status), `${Math.floor(status / 100)}XX`, 'default']
  return responses.find((response) => keys.includes(response.status))
}

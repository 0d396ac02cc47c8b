import type { Reading, Route } from '../route.ts'

function readByType(_status: number, type: string): Reading {
  if (/json|^$/.test(type)) return 'json'
  return /^text|xml\b/.test(type) ? 'text' : 'blob'
}

/** The route of a client with `routes: false`. It has OpenAPI's defaults, and an answer's own type says how to read it. */
export function routeByPath(method: string, path: string): Route | undefined {
  // With a slash as a string here, every bundle would be taken to name the API's root path.
  return /^\//.test(path) ? { name: path, method, path, read: readByType, untyped: true } : undefined
}

import { SpecwireError } from '../../problems/problem.ts'
import { percentDecode } from '../../read/json-value.ts'
import { methods } from './exchange.ts'

/** An operation that the user spelt out. */
export interface StatedRoute {
  method: string
  path: string
  segments: string[]
}

export const parameterNames = (path: string): string[] =>
  Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name)

export function parseRoute(text: string): StatedRoute {
  const [, verb = '', path = ''] = /^\s*(\w+)\s+(\/(?:[^\s{}?#]|\{[^\s{}/?#]+\})*)\s*$/.exec(text) ?? []
  const [method, names] = [verb.toLowerCase(), parameterNames(path)]
  if (!methods.includes(method) || new Set(names).size < names.length || /\/[:*]/.test(path)) {
    const message = `--operation '${text}' is not a method and a path. Write it as 'GET /users/{id}', with no query and each parameter once.`
    throw new SpecwireError('bad-options', message)
  }
  return { method, path, segments: path.split('/').slice(1) }
}

function fitsSegment(template: string, segment: string): boolean {
  const fixed = template.split(/\{[^}]+\}/).map((part) => percentDecode(part).replace(/[^\w]/g, '\\$&'))
  return new RegExp(`^${fixed.join('.+')}$`, 's').test(segment)
}

export function fitsRoute(route: StatedRoute, segments: string[]): boolean {
  return (
    route.segments.length === segments.length &&
    route.segments.every((template, index) => fitsSegment(template, segments[index] ?? ''))
  )
}

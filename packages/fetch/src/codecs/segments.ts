import type { ParameterEncoder } from '../route.ts'
import { textOf } from './values.ts'

/** Whether the segments fit a template such as `shelves/*`, in which `*` is one segment and `**` is the rest. */
function fits(parts: string[], template: string[]): boolean {
  const rest = template.indexOf('**')
  if (rest < 0 ? parts.length !== template.length : parts.length < template.length - 1) return false
  return template.every((wanted, index) => {
    const part = parts.at(rest >= 0 && index > rest ? index - template.length : index)
    return wanted === '**' || (wanted === '*' ? !!part : wanted === part)
  })
}

/** Encodes a path parameter that spans segments. A list has one item for each. */
export function segments(template: string): ParameterEncoder {
  return (_, value, json) => {
    if (value === '') return ''
    const parts = Array.isArray(value) ? value.map((item) => textOf(item ?? '', json)) : textOf(value, json).split('/')
    // Either would call another route.
    if (parts.some((part) => part === '.' || part === '..')) throw new TypeError('it has a dot segment')
    if (!fits(parts, template.split('/'))) throw new TypeError(`it does not have the form ${template}`)
    if (Array.isArray(value) && parts[0] === '') throw new TypeError('its first segment is empty')
    // Two slashes at the start of a relative URL would name a host.
    return parts.map(encodeURIComponent).join('/').replace(/^\//, '%2F')
  }
}

// JSON's integers have any number of digits, and the platform's JSON has only doubles.
import type { JsonCodec } from '../types/settings.ts'

const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi

/** Parses with each number as the text that spells it. */
export function parseWithDigits(text: string): unknown {
  return JSON.parse(text.replace(token, (found) => (found.startsWith('"') ? found : `"${found}"`)))
}

/** JSON that writes a bigint as a number. */
export const exactJson: JsonCodec = {
  parse: (text) => JSON.parse(text),
  stringify(value) {
    const mark = `bigint${Math.random().toString(36).slice(2)}`
    const text: string | undefined = JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? mark + each : each))
    return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
  },
}

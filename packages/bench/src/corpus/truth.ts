import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileWith7 } from '../compilers.ts'
import type { Example } from './examples.ts'

export interface Truth {
  valid: number
  /** Those refused only for a property that the schema does not declare, which is how TypeScript catches a typo. */
  undeclared: number
  misses: string[]
}

/** Compiles each example against the types in `dir`, first as a literal and then as a variable of just that value. */
export function checkTruth(examples: Example[], dir: string): Truth {
  const lines = examples.flatMap(({ type, value }, index) => {
    // JSON is both a value and the type of that value.
    const json = JSON.stringify(value).replace(/[\u0085\u2028\u2029]/g, ' ')
    const held = json.replace(/"(?:[^"\\]|\\.)*"|\{\}/g, (token) => (token === '{}' ? 'Record<never, never>' : token))
    return [
      `const literal${index}: ${type} = ${json}`,
      `declare const held${index}: ${held}; const variable${index}: ${type} = held${index}`,
    ]
  })
  const file = join(dir, 'examples.ts')
  writeFileSync(file, `${lines.join('\n')}\ntype S = SpecwireServers[SpecwireDefault['name']]\nexport {}\n`)
  const errors = new Map(
    compileWith7([join(dir, 'df/api.d.ts'), file], dir).map(({ line, message }) => [line, message]),
  )
  const refused = examples.flatMap((example, index) => {
    const asLiteral = errors.get(2 * index + 1)
    const asVariable = errors.get(2 * index + 2)
    // Even a variable is refused where none of an object's properties is declared.
    const isUndeclared = asVariable?.includes('has no properties in common')
    return asLiteral === undefined ? [] : { example, asVariable: isUndeclared ? undefined : asVariable }
  })
  const misses = refused.flatMap(({ example, asVariable }) =>
    asVariable ? `${example.label} (${example.direction}): ${asVariable}` : [],
  )
  return { valid: examples.length, undeclared: refused.length - misses.length, misses }
}

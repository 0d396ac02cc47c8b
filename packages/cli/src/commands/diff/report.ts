import type { Change } from '@specwire/generator/diff'
import type { CallSite } from '@specwire/unplugin/internal'
import { count } from '../../terminal.ts'

export type Listed = Change & { calls?: CallSite[] }

/** What `diff` found. All but `changes` comes with `--used`. */
export interface Report {
  changes: Listed[]
  /** The changes that only a call with a computed name could meet. */
  unsure?: Listed[]
  /** How many changes no call meets. */
  unused?: number
}

export function headingOf({ breaking }: Change, isUnsure: boolean): string {
  if (isUnsure) return breaking ? 'Unsure, and breaking if called' : 'Unsure, and not breaking'
  return breaking ? 'Breaking' : 'Not breaking'
}

export function unsureNote({ unsure = [] }: Report): string {
  if (unsure.length === 0) return ''
  return `Unsure of ${count(unsure.length, 'change')} that a computed name could reach: check those calls, or write their names out.`
}

export function leftOutNote({ unused = 0 }: Report): string {
  return unused > 0 ? `Left out: ${count(unused, 'change')} to what the source does not name.` : ''
}

import type { Checker } from '@specwire/generator/internal/runtime'
import type { Parameter, Schemas } from '@specwire/generator/model'
import type { Limits } from '../limits.ts'

/** What it takes to read the requests of one document. */
export interface Reading {
  schemas: Schemas
  check: Checker
  limits: Limits
  isRequired(parameter: Parameter): boolean
  /** An `int64` in a parameter or a form is a bigint where no number can hold it. Default: `false`. */
  keepsDigits?: boolean
}

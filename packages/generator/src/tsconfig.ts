export { findTsconfigs } from './tsconfig/find.ts'
export { appTsconfig, includePattern, includesTypes } from './tsconfig/includes.ts'
export type { Tsconfig } from './tsconfig/read.ts'
export { tsconfigWarning } from './tsconfig/warning.ts'

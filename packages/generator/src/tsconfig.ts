export { findTsconfigs } from './config/tsconfig/find.ts'
export { appTsconfig, includePattern, includesTypes } from './config/tsconfig/includes.ts'
export type { Tsconfig } from './config/tsconfig/read.ts'
export { tsconfigWarning } from './config/tsconfig/warning.ts'

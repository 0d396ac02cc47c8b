export { findTsconfigs, type Tsconfig } from './tsconfig/find.ts'
export { appTsconfig, includePattern, includesTypes, tsconfigWarning } from './tsconfig/includes.ts'

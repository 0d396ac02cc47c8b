export { diffApis } from './diff/apis.ts'
export type { Change } from './diff/change.ts'
export { countChanges, describeChange, summarizeChanges } from './diff/describe.ts'

// What a server needs while it answers. It imports nothing of Node, and nothing that can evaluate code.

export { inAppShape } from './model/bodies/app-shape.ts'
export { createLivePlanner } from './model/bodies/plans.ts'
export { type ContractData, contractFormat, defaultOf, isDemanded, isPlatformHeader } from './model/contract.ts'
export { essence } from './model/essence.ts'
export { responseFor } from './model/responses.ts'
export { alternatives, conjuncts, facets, hasDefault, isHidden, possibleTypes } from './normalize/schema-lookup.ts'
export { type Checker, createChecker, describeIssue } from './validation/checker.ts'
export type { Issue } from './validation/issues.ts'

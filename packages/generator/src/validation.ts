// For the mock and the command. It runs in a browser, and is no part of the public interface.

export { isCredential, isRequired, looksSecret } from './model/credentials.ts'
export { conjuncts, facets, possibleTypes } from './normalize/schema-lookup.ts'
export { didYouMean } from './problems/nearest.ts'
export { printable, SpecwireError } from './problems/problem.ts'
export { unionKeywords } from './validation/ajv-unions.ts'
export { type Checker, createChecker, describeIssue } from './validation/checker.ts'
export { type Compiled, type Flaw, regExp } from './validation/checks.ts'
export { integerFormats } from './validation/formats.ts'
export { describeRule, describeValue, type Issue } from './validation/issues.ts'
export { javaScriptPattern } from './validation/pattern.ts'
export { ruleOf } from './validation/rules.ts'
export { allowsType, canonical, integerRange, type Shape, shapeOf, typeOfValue } from './validation/shape.ts'

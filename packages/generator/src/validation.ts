// For the mock and the command. It runs in a browser, and is no part of the public interface.

export { isRequired } from './model/credentials.ts'
export { conjuncts, facets, possibleTypes } from './normalize/schema-lookup.ts'
export { didYouMean } from './problems/nearest.ts'
export { printable, SpecwireError } from './problems/problem.ts'
export { type Checker, createChecker, describeIssue } from './validation/checker.ts'
export { integerFormats } from './validation/formats.ts'
export { unionKeywords } from './validation/keywords.ts'
export { javaScriptPattern } from './validation/pattern.ts'
export { ruleOf } from './validation/rules.ts'
export { type Compiled, describeRule, describeValue, type Flaw, type Issue, regExp } from './validation/runtime.ts'
export { allowsType, canonical, integerRange, type Shape, shapeOf, typeOfValue } from './validation/shape.ts'

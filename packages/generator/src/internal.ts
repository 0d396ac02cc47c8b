export { otherSourceTsconfigs } from './tsconfig/includes.ts'
export { includeObstacle, referenceFile } from './tsconfig/remedy.ts'
export { copyOutput } from './write/copy.ts'

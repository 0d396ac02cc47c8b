export { otherSourceTsconfigs } from './config/tsconfig/includes.ts'
export { includeObstacle, referenceFile } from './config/tsconfig/remedy.ts'
export { copyOutput } from './write/copy.ts'

export { otherSourceTsconfigs } from './config/tsconfig/includes.ts'
export { includeObstacle, referenceFile } from './config/tsconfig/remedy.ts'
export { type Packed, pack, unpack } from './model/transfer.ts'
export { copyOutput } from './write/copy.ts'

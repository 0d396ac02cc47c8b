// For the command and the plugins. Its shape follows their needs, and is no part of the public interface.

export { declaredMedia } from '@specwire/server/internal'
export { createValueMaker } from './data/values.ts'
export { seededRandom } from './random.ts'
export { sampleFile } from './response/files.ts'
export { type MockServer, type ServeOptions, serve } from './server/serve.ts'

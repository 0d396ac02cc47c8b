// For the command, which writes a first call and calls an API through the real client.
// It is no part of the public interface.

export { emitRoutes } from './emit/routes/index.ts'
export { quote, valueKey } from './emit/syntax/literal.ts'
export { isRequired } from './model/credentials.ts'

// For the command, which writes a first call and calls an API through the real client.
// It is no part of the public interface.
export { quote, valueKey } from './emit/literal.ts'
export { isRequired } from './emit/operations-init.ts'
export { emitRoutes } from './emit/routes.ts'

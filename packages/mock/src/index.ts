export type { Fault, FaultRule } from '@specwire/generator/model'
export { type CreateMockOptions, createMock } from './create-mock.ts'
export type { Mock, MockCall } from './types.ts'

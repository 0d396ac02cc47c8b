import { brandedFormats } from '../config/brands.ts'
import { emitEnums } from './enums/index.ts'
import { emitGenerators } from './generators/index.ts'
import { emitModels } from './models/index.ts'
import type { EmitContext, FileContent, Output } from './output.ts'
import { emitRoutes } from './routes/index.ts'
import { emitTypes } from './types/index.ts'

/** Loaded only where they are on, since their compiler is large. */
const validators: Output = async (context) => {
  const { apis, caches, options, warn } = context
  if (!options.validation) return []
  const { files, importOf } = (await import('./validators/index.ts')).emitValidators(apis, caches, warn)
  context.validatorOf = importOf
  return files
}

const formats: Output = async ({ options }) => {
  const wanted = brandedFormats(options)
  return wanted.length > 0 ? (await import('./formats/index.ts')).emitFormats(wanted) : []
}

const zod: Output = async (context) => (context.options.zod ? (await import('./zod/index.ts')).emitZod(context) : [])

const server: Output = async (context) =>
  context.options.server ? (await import('./server/index.ts')).emitServer(context) : []

const bodies: Output = async (context) => {
  if (context.apis[0] === context.wireApis[0]) return []
  const { files, conversions } = (await import('./bodies/index.ts')).emitBodies(context)
  context.conversions = conversions
  return files
}

/** A route follows the wire. The caches know the app's shape, so they serve only where that is the same. */
const routes: Output = ({ wireApis, validatorOf, caches, conversions }) =>
  emitRoutes(wireApis, validatorOf, conversions ? [] : caches, conversions)

/** In order: each comes after what it imports, and users' own files last, when every other name is known. */
const outputs: Output[] = [
  emitTypes,
  emitModels,
  ({ apis }) => emitEnums(apis),
  validators,
  formats,
  zod,
  server,
  bodies,
  routes,
  emitGenerators,
]

/** Every generated file. */
export async function emit(input: Omit<EmitContext, 'files' | 'declared'>): Promise<Map<string, FileContent>> {
  const files = new Map<string, FileContent>()
  const context: EmitContext = { ...input, files, declared: [] }
  for (const output of outputs) for (const [name, content] of await output(context)) files.set(name, content)
  return files
}

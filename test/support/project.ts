import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createGenerator, type Options, resolveOptions } from '../../packages/generator/src/index.ts'
import { type Files, scratchDir } from './scratch.ts'

/** Generates in a scratch folder. An object is saved as openapi.json, with a default header; text as openapi.yaml. */
export async function generateProject(document: object | string, options: Options = {}, files: Files = {}) {
  const header = {
    ...('swagger' in Object(document) ? {} : { openapi: '3.1.0' }),
    info: { title: 'Test', version: '1' },
  }
  const dir = scratchDir({
    ...(typeof document === 'string' ? { 'openapi.yaml': document } : { 'openapi.json': { ...header, ...document } }),
    ...files,
  })
  const resolved = await resolveOptions(options, dir)
  const { warnings, apis } = await createGenerator(resolved).run()
  const { tempDir } = resolved
  const load = (file: string) => import(pathToFileURL(join(tempDir, file)).href)
  const read = (file: string) => readFileSync(join(tempDir, file), 'utf8')
  return { dir, tempDir, warnings, apis, load, read, routes: (await load('routes.mjs')).default }
}

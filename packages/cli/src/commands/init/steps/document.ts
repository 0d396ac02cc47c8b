import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findSources, type ResolvedOptions, SpecwireError } from '@specwire/generator'
import { UsageError } from '../../../exit.ts'
import type { Project } from '../detect.ts'
import { filesBelow } from '../project-files.ts'
import type { Step } from './step.ts'

const deepestFolder = 3

/** Files below the root that look like a document, by their name and their first lines. */
function documentsBelow(root: string): string[] {
  return filesBelow(root, /(api|swagger|spec|schema).*\.(json|ya?ml)$/i, deepestFolder).filter((path) => {
    const text = readFileSync(join(root, path), 'latin1').replaceAll('\0', '')
    return /\b(openapi|swagger)["']?\s*:\s*["']?[23]\./.test(text) && /\binfo["']?\s*:/.test(text)
  })
}

/** The documents that the project gives without any help. */
export function knownSources(options: ResolvedOptions): ReturnType<typeof findSources> {
  try {
    return findSources(options)
  } catch (error) {
    if (error instanceof SpecwireError && error.code === 'no-document') return []
    throw error
  }
}

/** A document that is not in the usual place is named in a config file, which the plugin and the command both read. */
export function planDocument(
  word: string | undefined,
  { indent }: Project,
  options: ResolvedOptions,
  command = 'init',
): Step & { openapiFile?: string } {
  const { root, configFile } = options
  const known = knownSources(options)
  if (word === undefined && known.length > 0) return {}
  const candidates = word === undefined ? documentsBelow(root) : [word]
  const [openapiFile] = candidates
  if (openapiFile === undefined)
    throw new UsageError(
      `No OpenAPI document was found. Save it as openapi.json, or give its path or URL: specwire ${command} <source>`,
    )
  if (candidates.length > 1)
    throw new UsageError(
      `There are several documents: ${candidates.join(', ')}. Name one: specwire ${command} <source>`,
    )
  const [source] = findSources({ ...options, openapiFile })
  if (known.some(({ path }) => path === source?.path)) return {}
  const line = `"openapiFile": ${JSON.stringify(openapiFile)}`
  if (configFile)
    return { openapiFile, byHand: [`${basename(configFile)} is left alone. Add this to it:`, `  ${line}`] }
  return {
    openapiFile,
    edit: { path: join(root, 'specwire.config.json'), before: '', after: `{\n${indent}${line}\n}\n` },
  }
}

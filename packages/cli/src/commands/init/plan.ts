import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { findSources, type ResolvedOptions, SpecwireError } from '@specwire/generator'
import { appTsconfig, findTsconfigs, includePattern, includesTypes } from '@specwire/generator/tsconfig'
import { UsageError } from '../../exit.ts'
import { shownPath } from '../../project.ts'
import { linesToPaste, newConfig } from './bundlers.ts'
import { documentsBelow, type Project } from './detect.ts'
import { editConfig } from './edit-config.ts'
import { editTsconfig } from './edit-tsconfig.ts'

export interface Edit {
  path: string
  /** Empty for a new file. */
  before: string
  after: string
}

/** What one step of the setup comes to: a change to a file, something for the user to do, or nothing. */
export interface Step {
  edit?: Edit
  byHand?: string[]
}

/** Undefined for text that would not survive being written back as UTF-8. */
function readText(path: string): string | undefined {
  const bytes = readFileSync(path)
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined
}

export function planBundler({ root, bundler, configFiles, specifierOf }: Project): Step & { hasOwnPaths?: boolean } {
  if (!bundler)
    return { byHand: ['No config of a known bundler was found. Run `specwire generate --watch` while you work.'] }
  const specifier = specifierOf(bundler.plugin)
  const toPaste = (commonJs: boolean): string[] => linesToPaste(bundler, specifier, commonJs).map((line) => `  ${line}`)
  const [configFile, ...others] = configFiles
  if (others.length > 0) {
    const names = configFiles.map((path) => shownPath(root, path)).join(', ')
    const isCommonJs = configFiles.some((path) => readText(path)?.includes('module.exports'))
    return { byHand: [`There are several configs (${names}). Each needs these lines:`, ...toPaste(isCommonJs)] }
  }
  if (!configFile)
    return { edit: { path: join(root, `${bundler.config}.mjs`), before: '', after: newConfig(bundler, specifier) } }
  const before = readText(configFile)
  const result =
    before === undefined
      ? ({ outcome: 'unsafe', reason: 'it is not UTF-8', commonJs: false } as const)
      : editConfig(before, bundler, specifier)
  if (result.outcome === 'present') return { hasOwnPaths: result.hasOwnPaths }
  if (result.outcome === 'edited') return { edit: { path: configFile, before: before ?? '', after: result.text } }
  return {
    byHand: [
      `${basename(configFile)} is left alone, since ${result.reason}. Add these lines:`,
      ...toPaste(result.commonJs),
    ],
  }
}

export function planTsconfig(options: ResolvedOptions): Step {
  const app = appTsconfig(findTsconfigs(options.root), options.root)
  if (!app) {
    const pattern = includePattern(join(options.root, 'tsconfig.json'), options.tempDir)
    return {
      byHand: [
        `There is no tsconfig. For types in the editor, add a tsconfig.json or a jsconfig.json that includes "${pattern}".`,
      ],
    }
  }
  if (includesTypes(app, options)) return {}
  const pattern = includePattern(app.path, options.tempDir)
  const before = readText(app.path)
  const after = before === undefined ? undefined : editTsconfig(before, app, pattern)
  if (before !== undefined && after !== undefined)
    return after === before ? {} : { edit: { path: app.path, before, after } }
  return {
    byHand: [
      `${shownPath(options.root, app.path)} is left alone, since it cannot be read in full. Add this to "include":`,
      `  "${pattern}"`,
    ],
  }
}

/** The documents that the project gives without any help. */
function knownSources(options: ResolvedOptions): ReturnType<typeof findSources> {
  try {
    return findSources(options)
  } catch (error) {
    if (error instanceof SpecwireError && error.code === 'no-document') return []
    throw error
  }
}

/** A document that is not in the usual place is named in a config file, which the plugin and the command both read. */
export function planDocument(word: string | undefined, options: ResolvedOptions): Step & { openapiFile?: string } {
  const { root, configFile } = options
  const known = knownSources(options)
  if (word === undefined && known.length > 0) return {}
  const candidates = word === undefined ? documentsBelow(root) : [word]
  const [openapiFile] = candidates
  if (openapiFile === undefined)
    throw new UsageError(
      'No OpenAPI document was found. Save it as openapi.json, or give its path or URL: specwire init <source>',
    )
  if (candidates.length > 1)
    throw new UsageError(`There are several documents: ${candidates.join(', ')}. Name one: specwire init <source>`)
  const [source] = findSources({ ...options, openapiFile })
  if (known.some(({ path }) => path === source?.path)) return {}
  const line = `"openapiFile": ${JSON.stringify(openapiFile)}`
  if (configFile)
    return { openapiFile, byHand: [`${basename(configFile)} is left alone. Add this to it:`, `  ${line}`] }
  return { openapiFile, edit: { path: join(root, 'specwire.config.json'), before: '', after: `{\n  ${line}\n}\n` } }
}

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { resolveCommand } from 'package-manager-detector/commands'
import { detect } from 'package-manager-detector/detect'
import { UsageError } from '../../exit.ts'
import { type Bundler, bundlers } from './bundlers.ts'

export interface Project {
  root: string
  /** The name of one of our packages here: a git install has them all under `specwire`. */
  specifierOf(name: string): string
  bundler?: Bundler
  /** Absolute. There is none where the bundler runs on its defaults. */
  configFiles: string[]
  packageManager: string
  /** The commands that would install what is missing. */
  installs: string[]
}

interface Manifest {
  dependencies?: object
  devDependencies?: object
  scripts?: object
}

function readManifest(root: string): Manifest {
  const path = join(root, 'package.json')
  if (!existsSync(path))
    throw new UsageError("There is no package.json here. Run `specwire init` in the app's own folder.")
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) }
  } catch (error) {
    throw new UsageError(`package.json cannot be read (${error instanceof Error ? error.message : error}). Correct it.`)
  }
}

/** The file that the bundler finds by itself, or else those that the scripts give it with `--config`. */
function configsOf({ name, config, extensions }: Bundler, root: string, scripts: object = {}): string[] {
  const command = new RegExp(`\\b${name}(?:-dev-server)?\\b[^&|;\\n]*?\\s(?:--config|-c)[ =]["']?([^\\s"']+)`, 'gi')
  const named = [...Object.values(scripts).join('\n').matchAll(command)].map(([, file = '']) => join(root, file))
  const usual = extensions.map((extension) => join(root, `${config}.${extension}`)).find((path) => existsSync(path))
  return usual ? [usual] : [...new Set(named)].filter((path) => existsSync(path))
}

/** These run a bundler with a config of their own, and would ignore a new file. */
const frameworks = ['nuxt', 'astro', '@angular/core', 'gatsby', 'react-scripts', '@vue/cli-service', '@docusaurus/core']

export async function detectProject(root: string): Promise<Project> {
  const manifest = readManifest(root)
  const dependencies = new Set(Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }))
  const configs = (one: Bundler): string[] => configsOf(one, root, manifest.scripts)
  const isInstalled = ({ dependency }: Bundler): boolean => dependencies.has(dependency)
  const bundler =
    bundlers.find((one) => configs(one).length > 0 || (one.name === 'Next' && isInstalled(one))) ??
    (frameworks.some((name) => dependencies.has(name)) ? undefined : bundlers.find(isInstalled))

  const umbrella = 'specwire'
  const isUmbrella = dependencies.has(umbrella)
  const specifierOf = (name: string): string => `${isUmbrella ? '' : '@'}${umbrella}/${name}`
  const { agent = 'npm', name = 'npm' } = (await detect({ cwd: root })) ?? {}
  const wanted = [[specifierOf('fetch')], ...(bundler ? [['-D', specifierOf(bundler.plugin)]] : [])]
  const installs = wanted
    .filter((args) => !isUmbrella && !args.some((arg) => dependencies.has(arg)))
    .flatMap((args) => resolveCommand(agent, 'add', args) ?? [])
    .map(({ command, args }) => [command, ...args].join(' '))
  return { root, specifierOf, bundler, configFiles: bundler ? configs(bundler) : [], packageManager: name, installs }
}

const notSearched = /^(\.|node_modules$|dist$|build$|out$|coverage$|vendor$)/
const deepestFolder = 3

/** Files below the root that look like a document, by their name or their first lines. Paths have forward slashes. */
export function documentsBelow(root: string, folder = '', depth = 0): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name
    if (entry.isDirectory())
      return depth < deepestFolder && !notSearched.test(entry.name) ? documentsBelow(root, `${path}/`, depth + 1) : []
    if (!entry.isFile() || !/(api|swagger|spec|schema).*\.(json|ya?ml)$/i.test(path)) return []
    const text = readFileSync(join(root, path), 'latin1').replaceAll('\0', '')
    return /\b(openapi|swagger)["']?\s*:\s*["']?[23]\./.test(text) && /\binfo["']?\s*:/.test(text) ? path : []
  })
}

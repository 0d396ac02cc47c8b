import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { printable } from '@specwire/generator'
import type { Agent } from 'package-manager-detector'
import { detect } from 'package-manager-detector/detect'
import { UsageError } from '../../exit.ts'
import { type Bundler, bundlers } from './bundlers.ts'
import { type Framework, findFramework } from './frameworks.ts'

export interface Project {
  root: string
  /** The name of one of our packages here: a git install has them all under `specwire`. */
  specifierOf(name: string): string
  isGitInstall: boolean
  /** The framework, else the bundler, as the user knows it. */
  name: string
  framework?: Framework
  /** Absent where we have no plugin. */
  bundler?: Bundler
  /** Absolute. There is none where the bundler runs on its defaults. */
  configFiles: string[]
  /** Absolute. All that the scripts give the bundler. */
  otherConfigFiles: string[]
  packageManager: { name: string; agent: Agent }
  /** From each package's name to its range. */
  dependencies: Map<string, string>
  isModule: boolean
  /** Other packages import it. */
  isLibrary: boolean
  /** That of package.json, which a new JSON file follows. */
  indent: string
}

interface Manifest {
  type?: string
  exports?: unknown
  types?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  scripts?: object
}

function readManifest(root: string, command: string): Manifest & { indent: string } {
  const path = join(root, 'package.json')
  if (!existsSync(path))
    throw new UsageError(`There is no package.json here. Run \`specwire ${command}\` in the app's own folder.`)
  try {
    const text = readFileSync(path, 'utf8').replace(/^\ufeff/, '')
    return { ...JSON.parse(text), indent: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ' }
  } catch (error) {
    const reason = printable(error instanceof Error ? error.message : String(error))
    throw new UsageError(`package.json cannot be read (${reason}). Correct it, and save it as UTF-8.`)
  }
}

/** The files that the scripts give a tool with `--config`. */
function namedConfigs(tool: string, root: string, scripts: object = {}): string[] {
  const command = new RegExp(`\\b${tool}(?:-dev-server)?\\b[^&|;\\n]*?\\s(?:--config|-c)[ =]["']?([^\\s"']+)`, 'gi')
  const named = [...Object.values(scripts).join('\n').matchAll(command)].map(([, file = '']) => join(root, file))
  return [...new Set(named)].filter((path) => existsSync(path))
}

/** The file that the bundler finds by itself, or else those that the scripts name. */
function configsOf({ name, config, extensions }: Bundler, root: string, scripts?: object): string[] {
  const usual = extensions.map((extension) => join(root, `${config}.${extension}`)).find((path) => existsSync(path))
  return usual ? [usual] : namedConfigs(name, root, scripts)
}

export async function detectProject(root: string, command = 'init'): Promise<Project> {
  const manifest = readManifest(root, command)
  const dependencies = new Map(Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }))
  const configs = (one: Bundler): string[] => configsOf(one, root, manifest.scripts)
  const isInstalled = ({ dependency }: Bundler): boolean => dependencies.has(dependency)
  const configured = bundlers.find((one) => configs(one).length > 0 || (one.name === 'Next' && isInstalled(one)))
  const framework = findFramework(dependencies)
  const bundler = framework ? framework.bundler(configured) : (configured ?? bundlers.find(isInstalled))

  const umbrella = 'specwire'
  const isGitInstall = dependencies.has(umbrella)
  return {
    root,
    specifierOf: (name) => `${isGitInstall ? '' : '@'}${umbrella}/${name}`,
    isGitInstall,
    name: framework?.name ?? bundler?.name ?? 'no bundler',
    framework,
    bundler,
    configFiles: bundler ? configs(bundler) : [],
    otherConfigFiles: bundler ? namedConfigs(bundler.name, root, manifest.scripts) : [],
    packageManager: (await detect({ cwd: root })) ?? { name: 'npm', agent: 'npm' },
    dependencies,
    isModule: manifest.type === 'module',
    isLibrary: Boolean(manifest.exports ?? manifest.types),
    indent: manifest.indent,
  }
}

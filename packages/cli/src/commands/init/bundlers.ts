export interface Bundler {
  name: string
  /** The package that shows it is in use. */
  dependency: string
  /** Its config file's name, without the extension. */
  config: string
  /** In the order in which the bundler looks. */
  extensions: string[]
  /** Our package for it, without the scope. */
  plugin: string
  /** Absent for a default export. */
  exported?: string
  /** The expression that goes into the list. Absent for Next, whose whole config is wrapped. */
  entry?(local: string): string
  /** The keys that lead to the list. Default: `['plugins']`. */
  list?: string[]
  /** Set where the list takes our package's name, and nothing is imported. The options then stand under this key. */
  optionsKey?: string
}

const all = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']
const typedFirst = ['ts', 'js', 'mts', 'mjs', 'cts', 'cjs']
const call = (local: string): string => `${local}()`

const throughUnplugin = (name: string, dependency: string): Bundler => ({
  name,
  dependency,
  config: `${name.toLowerCase()}.config`,
  extensions: all,
  plugin: 'unplugin',
  exported: 'unplugin',
  entry: (local) => `${local}.${name.toLowerCase()}()`,
})

/** Next comes first, since a Next project may have Vite for its tests and webpack for its stories. */
export const bundlers: Bundler[] = [
  {
    name: 'Next',
    dependency: 'next',
    config: 'next.config',
    extensions: ['js', 'mjs', 'ts', 'mts'],
    plugin: 'next-plugin',
  },
  {
    name: 'Rsbuild',
    dependency: '@rsbuild/core',
    config: 'rsbuild.config',
    extensions: typedFirst,
    plugin: 'rsbuild-plugin',
    entry: call,
  },
  { name: 'Vite', dependency: 'vite', config: 'vite.config', extensions: all, plugin: 'vite-plugin', entry: call },
  {
    name: 'webpack',
    dependency: 'webpack',
    config: 'webpack.config',
    extensions: all,
    plugin: 'webpack-plugin',
    exported: 'SpecwireWebpackPlugin',
    entry: (local) => `new ${local}()`,
  },
  throughUnplugin('Rspack', '@rspack/core'),
  throughUnplugin('Rolldown', 'rolldown'),
  throughUnplugin('Rollup', 'rollup'),
]

export const astro: Bundler = {
  name: 'Astro',
  dependency: 'astro',
  config: 'astro.config',
  extensions: ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts'],
  plugin: 'vite-plugin',
  entry: call,
  list: ['vite', 'plugins'],
}

export const nuxt: Bundler = {
  name: 'Nuxt',
  dependency: 'nuxt',
  config: 'nuxt.config',
  extensions: ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts'],
  plugin: 'nuxt',
  entry: (quotedName) => quotedName,
  list: ['modules'],
  optionsKey: 'specwire',
}

export interface CodeStyle {
  commonJs: boolean
  quote: string
  semicolon: string
}

export const plainStyle: CodeStyle = { commonJs: false, quote: "'", semicolon: '' }

export function importLine({ exported }: Bundler, specifier: string, local: string, style: CodeStyle): string {
  const from = style.quote + specifier + style.quote
  const renamed = (between: string): string =>
    local === exported ? local : `${exported ?? 'default'}${between}${local}`
  if (style.commonJs) return `const { ${renamed(': ')} } = require(${from})${style.semicolon}`
  return `import ${exported ? `{ ${renamed(' as ')} }` : local} from ${from}${style.semicolon}`
}

export const localName = (bundler: Bundler): string => bundler.exported ?? 'specwire'

export const listPath = (bundler: Bundler): string[] => bundler.list ?? ['plugins']

/** The member of an object that holds a list of one entry at this path: `vite: { plugins: [entry] }`. */
export function memberAt([key, ...inner]: string[], entry: string): string {
  return `${key}: ${inner.length > 0 ? `{ ${memberAt(inner, entry)} }` : `[${entry}]`}`
}

/** What to add by hand: the import, where one is needed, and then the use. */
export function linesToPaste(bundler: Bundler, specifier: string, commonJs: boolean): string[] {
  if (bundler.optionsKey) return [memberAt(listPath(bundler), `'${specifier}'`)]
  const local = localName(bundler)
  const use = bundler.entry
    ? memberAt(listPath(bundler), bundler.entry(local))
    : `${commonJs ? 'module.exports =' : 'export default'} ${local}(nextConfig)`
  return [importLine(bundler, specifier, local, { ...plainStyle, commonJs }), use]
}

/** A config file with nothing but the plugin. */
export function newConfig(bundler: Bundler, specifier: string): string {
  const lines = linesToPaste(bundler, specifier, false)
  const config = bundler.entry ? `{\n  ${lines.at(-1)},\n}` : `${localName(bundler)}({})`
  return `${[...lines.slice(0, -1), `export default ${config}`].join('\n\n')}\n`
}

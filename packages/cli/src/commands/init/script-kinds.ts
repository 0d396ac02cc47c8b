/** The `scripts` of package.json. */
export type Scripts = Record<string, string>

/** Where our plugin runs. */
export interface PluginReach {
  inBundler: boolean
  inVitest: boolean
}

/** Matches where a shell line runs one of these commands. */
const anyOf = (...commands: string[]): RegExp => new RegExp(`(?<![\\w:@.-])(?:${commands.join('|')})(?![\\w:./-])`)

/** They read the generated files, and start no bundler with our plugin beforehand. */
const pluginlessTools = anyOf(
  'tsc',
  'tsgo',
  'vue-tsc',
  'ngc',
  'svelte-check',
  'astro check',
  'tsdown',
  'tsup',
  'svelte-package',
  'jest',
  'mocha',
  'node --test',
)

const vitest = anyOf('vitest')

/** They load the app, and so its routes. */
const appRunners = anyOf('ng (?:build|test)', 'expo export', 'nest (?:build|start)', 'esbuild')

const devServers = anyOf(
  'ng (?:serve|s|dev)',
  'expo (?:start|run:\\w+)',
  'react-native start',
  'nodemon',
  'ts-node-dev',
  'tsx watch',
  'tsc -w',
  '--watch',
)

export function keepsRunning(name: string, command: string): boolean {
  return /^(start:)?(dev|develop|watch)$/.test(name) || devServers.test(command)
}

/** Whether a script reads the generated files before any plugin has written them. */
export function needsOutput(name: string, command: string, plugin: PluginReach): boolean {
  if (pluginlessTools.test(command) || (!plugin.inVitest && vitest.test(command))) return true
  return !plugin.inBundler && (name === 'build' || appRunners.test(command) || keepsRunning(name, command))
}

/** Whether a script generates already, or starts with a script that does. */
export function generates(name: string, scripts: Scripts): boolean {
  const { [name]: command = '', ...others } = scripts
  const [, first] = /^(?:npm|pnpm|yarn|bun)(?: run)?(?: -s| --silent)? ([\w:.-]+)/.exec(command) ?? []
  return command.includes('specwire generate') || (first !== undefined && generates(first, others))
}

/** Where a program that runs the script's one command goes: after any variables. Undefined for several commands. */
export function wrapperPosition(command: string): number | undefined {
  return /[&|;<>()`\n]/.test(command) ? undefined : /^\s*(?:\w+=(?:"[^"]*"|'[^']*'|\S*)\s+)*/.exec(command)?.[0].length
}

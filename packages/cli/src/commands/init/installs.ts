import { resolveCommand } from 'package-manager-detector/commands'
import type { Project } from './detect.ts'

/** The commands that would install what this project needs and lacks. */
export function missingInstalls(project: Project, needsCommand: boolean): string[] {
  const { bundler, dependencies, packageManager, specifierOf } = project
  if (project.isGitInstall) return []
  const install = (flags: string[], names: string[]): string[] => {
    const missing = names.map(specifierOf).filter((name) => !dependencies.has(name))
    const resolved = resolveCommand(packageManager.agent, 'add', [...flags, ...missing])
    return resolved && missing.length > 0 ? [[resolved.command, ...resolved.args].join(' ')] : []
  }
  const buildTools = [bundler?.plugin ?? [], needsCommand ? 'cli' : []].flat()
  return [...install([], ['fetch']), ...install(['-D'], buildTools)]
}

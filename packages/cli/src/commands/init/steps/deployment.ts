import { findSources, type ResolvedOptions } from '@specwire/generator'
import { appTsconfig, findTsconfigs } from '@specwire/generator/tsconfig'
import { shownPath } from '../../../project.ts'
import type { Project } from '../detect.ts'
import type { Step } from './step.ts'

/** An app that tsc compiles runs where it was built, and would fail only once its output is deployed alone. */
export function planDeployment({ root, bundler, framework, isLibrary }: Project, { tempDir }: ResolvedOptions): Step {
  if (bundler || framework || isLibrary) return {}
  const { outDir, noEmit } = appTsconfig(findTsconfigs(root), root)?.config?.compilerOptions ?? {}
  if (!outDir || noEmit) return {}
  const folder = shownPath(root, tempDir)
  return {
    note: [
      `tsc does not copy ${folder}/routes.mjs to ${outDir}. To deploy that folder alone, keep tempDir among the sources,`,
      '  and end the build with `specwire generate --copy-to <its place in the output>`.',
    ],
  }
}

/** A build that is given only the app's folder worked while its types were committed, and now lacks the document. */
export function planOutsideDocuments(options: ResolvedOptions): Step {
  const outside = findSources(options)
    .filter(({ remote }) => !remote)
    .map(({ path }) => shownPath(options.root, path))
    .filter((path) => path.startsWith('../'))
  if (outside.length === 0) return {}
  return {
    note: [
      `Each build now reads ${outside.join(', ')}, outside this folder.`,
      '  Where the app is built from a copy, as in a Dockerfile, copy that too.',
    ],
  }
}

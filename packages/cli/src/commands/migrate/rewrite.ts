import { UsageError } from '../../exit.ts'
import { shownPath } from '../../project.ts'
import type { Edit as FileEdit } from '../init/steps/step.ts'
import { importEdits } from './imports.ts'
import { applyEdits, type Edit, type Plan } from './plan.ts'
import { type Module, parseModule } from './source/module.ts'

export interface Rewritten extends FileEdit {
  /** The new text, as far as what stood at an offset of the old one. */
  upTo(offset: number): string
}

function applyUpTo(text: string, edits: Edit[], offset: number): string {
  return applyEdits(
    text.slice(0, offset),
    edits.filter(({ start }) => start < offset),
  )
}

function rewriteFile(module: Module, { edits, imports }: Plan): Rewritten {
  const { path, text: before } = module
  const first = edits.filter((each) => each.module === module)
  const edited = applyEdits(before, first)
  const second = importEdits(
    module,
    edited,
    imports.filter((each) => each.module === module),
  )
  const after = applyEdits(edited, second)
  parseModule(path, after)
  return { path, before, after, upTo: (offset) => applyUpTo(edited, second, applyUpTo(before, first, offset).length) }
}

/** The new text of each file that a plan changes, by path. */
export function rewriteFiles(plan: Plan, root: string): Rewritten[] {
  const modules = [...new Set(plan.edits.map(({ module }) => module))].sort((a, b) => (a.path < b.path ? -1 : 1))
  return modules
    .map((module) => {
      try {
        return rewriteFile(module, plan)
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error
        const name = shownPath(root, module.path)
        throw new UsageError(
          `Nothing was changed, since ${name} would not parse afterwards. Move its calls by hand first.`,
        )
      }
    })
    .filter(({ before, after }) => after !== before)
}

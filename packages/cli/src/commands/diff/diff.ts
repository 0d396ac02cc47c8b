import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Api, loadApi, printable, type ResolvedOptions, SpecwireError } from '@specwire/generator'
import { diffApis } from '@specwire/generator/diff'
import { type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { projectOptions, sourceNamed } from '../../project.ts'
import type { Terminal } from '../../terminal.ts'
import { callbacksAsWebhooks } from './callbacks.ts'
import { openRevision } from './git.ts'
import { toMarkdown } from './markdown.ts'
import type { Report } from './report.ts'
import { toText } from './text.ts'

export interface DiffFlags {
  json?: boolean
  markdown?: boolean
  used?: boolean
}

async function loadSide(word: string, options: ResolvedOptions, terminal: Terminal): Promise<Api> {
  terminal.progress('Reading...')
  const isRevision =
    /^(?!(?:https?|file):\/\/|[a-z]:[\\/])[^:]+:./i.test(word) && !existsSync(resolve(options.root, word))
  if (!isRevision) return (await loadApi(sourceNamed(word, options), options)).api
  const { path, readFile } = openRevision(word, options.root)
  try {
    return (await loadApi({ name: word, path, remote: false }, options, { readFile })).api
  } catch (error) {
    // The place alone would point at the working tree's file.
    throw error instanceof SpecwireError ? new UsageError(`In ${printable(word)}: ${error.message}`) : error
  }
}

export async function diff(before: string, after: string, flags: DiffFlags, terminal: Terminal): Promise<ExitCode> {
  const configured = await projectOptions(terminal, [])
  const { transform = (document) => document } = configured
  const options: ResolvedOptions = {
    ...configured,
    async transform(document) {
      const mended = await transform(document)
      // A transform that gives nothing is the generator's to report.
      return mended && callbacksAsWebhooks(mended)
    },
  }
  const apis: [Api, Api] = [await loadSide(before, options, terminal), await loadSide(after, options, terminal)]
  const changes = diffApis(...apis)
  const report: Report = flags.used ? (await import('./used.ts')).keepUsed(changes, apis, options.root) : { changes }
  const breaking = report.changes.some((change) => change.breaking)
  if (flags.json) terminal.json({ breaking, ...report })
  else terminal.print(flags.markdown ? toMarkdown(report) : toText(report, terminal))
  return breaking ? found : fine
}

import {
  findSources,
  type LoadedApi,
  loadApi,
  nearest,
  type Place,
  type Problem,
  printable,
  type ResolvedOptions,
  type Warn,
} from '@specwire/generator'
import { type ExitCode, fine, found, UsageError } from '../../exit.ts'
import { projectOptions } from '../../project.ts'
import { count, type Terminal } from '../../terminal.ts'
import { lintExamples } from './examples.ts'
import { lintParameters } from './parameters.ts'
import { type Finding, printFindings } from './report.ts'
import { lintResponses } from './responses.ts'
import { rules } from './rules.ts'
import { lintStructure } from './structure.ts'
import { lintUnions } from './unions.ts'

export interface LintFlags {
  strict?: boolean
  all?: boolean
  json?: boolean
}

type Settings = NonNullable<ResolvedOptions['lint']>

function checkSettings(settings: Settings): void {
  const unknown = Object.keys(settings).find((name) => !Object.hasOwn(rules, name))
  if (unknown === undefined) return
  const meant = nearest(unknown, Object.keys(rules))
  const advice = meant ? `Did you mean ${meant}?` : `The rules are ${Object.keys(rules).join(', ')}.`
  throw new UsageError(`The lint option names an unknown rule, ${unknown}. ${advice}`)
}

function problemsOf(loaded: LoadedApi, settings: Settings): Problem[] {
  const { api, document, warnings, locate } = loaded
  const problems = [...warnings]
  const report: Warn = (code, message, node = document, key) =>
    void problems.push({ code, message, place: locate(node, key) })
  for (const operation of api.operations) {
    const { operationId, method, path, name } = operation
    if (
      operationId === undefined &&
      !warnings.some(({ code, message }) => code === 'missing-operation-id' && message.includes(path))
    )
      report(
        'missing-operation-id',
        `${method.toUpperCase()} ${path} has no operationId, so it is called ${name}.`,
        operation,
      )
  }
  lintParameters(loaded, report)
  lintResponses(api, report)
  lintUnions(api, report)
  if (['invalid-example', 'invalid-pattern', 'unknown-format'].some((name) => settings[name] !== 'off'))
    lintExamples(api, report)

  // Where the generator has already said what is wrong with a line, the specification's schema adds nothing.
  const lineOf = ({ file, line }: Place): string => `${file}:${line}`
  const told = new Set(
    warnings.flatMap(({ code, place }) => (place && code.startsWith('invalid') ? lineOf(place) : [])),
  )
  if (settings['invalid-document'] !== 'off') {
    lintStructure(document, (code, message, node = document, key) => {
      if (!told.has(lineOf(locate(node, key)))) report(code, message, node, key)
    })
  }
  return problems
}

function findingsOf(loaded: LoadedApi, settings: Settings): Finding[] {
  const findings = new Map<string, Finding>()
  for (const { code, message, place = loaded.locate(loaded.document) } of problemsOf(loaded, settings)) {
    const { severity: usual = 'warn', fix = 'Do as the message says.' } = rules[code] ?? {}
    const severity = settings[code] ?? usual
    // A shared example is met once for each operation that uses it, and a format is told where it first stands.
    const gist = code === 'invalid-example' ? message.replace(/.*breaks its schema/, '') : message
    const key = code === 'unknown-format' ? message : [place.file, place.line, place.column, code, gist].join()
    if (severity !== 'off' && !findings.has(key)) findings.set(key, { ...place, rule: code, severity, message, fix })
  }
  return [...findings.values()].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  )
}

export async function lint(sources: string[], flags: LintFlags, terminal: Terminal): Promise<ExitCode> {
  const options = await projectOptions(terminal, sources)
  const settings = options.lint ?? {}
  checkSettings(settings)
  let findings: Finding[] = []
  for (const source of findSources(options)) {
    terminal.progress(`Checking ${printable(source.name)}...`)
    findings = findings.concat(findingsOf(await loadApi(source, options), settings))
  }

  const errors = findings.filter(({ severity }) => severity === 'error').length
  const warnings = findings.length - errors
  if (flags.json) terminal.json({ errors, warnings, findings })
  else if (findings.length === 0) terminal.print('No problems.')
  else {
    printFindings(findings, flags.all === true, terminal)
    terminal.print(`\n${count(errors, 'error')}, ${count(warnings, 'warning')}.`)
    terminal.print(
      terminal.paint('dim', `To turn a rule off, put lint: { '${findings[0]?.rule}': 'off' } in specwire.config.`),
    )
  }
  return errors > 0 || (flags.strict && warnings > 0) ? found : fine
}

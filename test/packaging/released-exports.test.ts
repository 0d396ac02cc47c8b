import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { checkout, publicPackages, readJson } from '../../scripts/public-packages.mjs'
import { startNode } from '../support/process.ts'

/** Every name that a release has exported, by specifier. A release adds to it, and nothing is ever taken out. */
const released = readJson(join(import.meta.dirname, 'released-exports.json'))
const umbrella = readJson(join(checkout, 'package.json'))
const packages = publicPackages()

const entries = Object.keys(released).map((specifier) => {
  const [, folder, ...rest] = specifier.split('/')
  const { dir = '', manifest } = packages.find((each) => each.folder === folder) ?? {}
  const target = manifest?.exports[['.', ...rest].join('/')] ?? 'missing.js'
  return { specifier, folder, target, file: join(dir, target), ...released[specifier] }
})

test.each(entries)('$specifier is still there, in its package and in the umbrella', ({ specifier, ...entry }) => {
  expect(existsSync(entry.file)).toBe(true)
  const inUmbrella = umbrella.exports[specifier.replace('@specwire', '.')]
  expect(inUmbrella).toBe(`./${posix.join('dist', entry.folder, entry.target)}`)
})

test('each package still exports its manifest', () => {
  const manifests = [umbrella, ...packages.map(({ manifest }) => manifest)]
  expect(manifests.filter(({ exports }) => !exports['./package.json'])).toEqual([])
})

/** The released names of one kind that `found` lacks, each with its specifier. */
const lost = (kind: 'values' | 'types', found: (entry, index: number) => string[]) =>
  entries.flatMap((entry, index) => {
    const present = found(entry, index)
    return entry[kind].filter((name) => !present.includes(name)).map((name) => `${entry.specifier}: ${name}`)
  })

test('the built modules still export every released value', async () => {
  const script = `const modules = await Promise.all(process.argv.slice(1).map((url) => import(url)))
    console.log(JSON.stringify(modules.map(Object.keys)))`
  const urls = entries.map(({ file }) => pathToFileURL(file).href)
  const { code, output } = await startNode(checkout, ['--input-type=module', '-e', script, ...urls]).exited
  expect(code, output).toBe(0)
  const names = JSON.parse(output)
  expect(lost('values', (_, index) => names[index])).toEqual([])
})

test('the built declarations still export every released value and type', () => {
  const declarations = packages.flatMap(({ dir }) =>
    readdirSync(join(dir, 'dist'), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => join(dir, 'dist', name)),
  )
  // Only our own files are read, since names are all that is asked for.
  const program = ts.createProgram(declarations, {
    module: ts.ModuleKind.NodeNext,
    noResolve: true,
    noLib: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const declared = (meaning: ts.SymbolFlags) => (entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.file.replace(/\.js$/, '.d.ts'))))
      .filter(
        (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & meaning,
      )
      .map(({ name }) => name)
  expect(lost('values', declared(ts.SymbolFlags.Value))).toEqual([])
  expect(lost('types', declared(ts.SymbolFlags.Type))).toEqual([])
})

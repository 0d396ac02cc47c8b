import { basename, dirname } from 'node:path'
import { expect } from 'vitest'
import { corpusFiles, corpusTest } from '../../../test/support/corpus.ts'
import { compare, flagSets, nameOf } from './paths/compare.ts'
import { kindOf } from './paths/kinds.ts'

// Each set takes as long as the default does. SPECWIRE_FLAGS is a pattern of their names, such as `.` for all.
const chosen = flagSets.filter((flags) => new RegExp(process.env.SPECWIRE_FLAGS || '^default$').test(nameOf(flags)))

corpusTest.each(chosen.map((flags) => [nameOf(flags), flags]))(
  'on real documents, each difference from openapi-typescript is of a documented kind: %s',
  async (name, flags) => {
    const counts = { documents: 0, compared: 0, 'not assignable both ways': 0 }
    const faults = []
    for (const path of corpusFiles()) {
      const result = await compare(path, flags)
      if (!result) continue
      const { items, causes, errors, theirErrors, missingNames, cutNames } = result
      const file = basename(basename(path) === 'openapi.yaml' ? dirname(path) : path)
      const different = items.filter(({ isSame }) => !isSame)
      counts.documents++
      counts.compared += items.length
      counts['not assignable both ways'] += different.length
      for (const cause of causes) {
        const kind = kindOf(cause)
        if (kind) counts[kind] = (counts[kind] ?? 0) + 1
        else faults.push(`${file} ${cause.trail.join(' ')}: theirs ${cause.theirs}, ours ${cause.ours}`)
      }
      if (different.length > 0 && causes.length === 0) faults.push(`${file} differs, and no cause was found`)
      // Paths as patterns overlap, which is an error in both files.
      if (errors.length > (flags.pathParamsAsTypes ? theirErrors.length : 0)) faults.push(`${file} ${errors[0]}`)
      if (cutNames.length > 0) counts['name that is cut'] = (counts['name that is cut'] ?? 0) + cutNames.length
      if (missingNames.length > 0) faults.push(`${file} lacks ${missingNames}`)
    }
    console.log(name, JSON.stringify(counts))
    expect(counts.compared).toBeGreaterThan(0)
    expect(faults).toEqual([])
  },
  900_000,
)

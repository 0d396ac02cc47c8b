import { join } from 'node:path'
import { readListed, readManifest } from './manifest.ts'
import { generatedFiles, readOutput } from './ownership.ts'
import { applyPlan, makeFolder, planWrite } from './plan.ts'

/** Mirrors the generated files in another folder, such as that of a compiler which leaves `.mjs` files behind. */
export function copyOutput(tempDir: string, target: string): void {
  const files = new Map(generatedFiles(tempDir).map((name) => [name, readOutput(join(tempDir, name))]))
  for (const [name, sum] of readManifest(tempDir)) {
    const bytes = readListed(join(tempDir, name), sum)
    if (bytes) files.set(name, bytes)
  }
  const plan = planWrite(files, target)
  // Made beforehand, it gets no `.gitignore`, which would keep the copy out of a packed package.
  makeFolder(target)
  applyPlan(plan, target)
}

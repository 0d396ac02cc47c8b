// Packs the built public packages into tarballs/, or into the folder that the command line names.
import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { checkout, publicPackages } from './public-packages.mjs'

const target = resolve(process.argv[2] ?? join(checkout, 'tarballs'))
const stage = mkdtempSync(join(tmpdir(), 'specwire-pack-'))

try {
  const folders = publicPackages().map(({ folder, dir, manifest }) => {
    const staged = join(stage, folder)
    for (const entry of manifest.files) cpSync(join(dir, entry), join(staged, entry), { recursive: true })
    cpSync(join(checkout, 'LICENSE'), join(staged, 'LICENSE'))
    cpSync(join(dir, 'README.md'), join(staged, 'README.md'))
    writeFileSync(join(staged, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
    return `./${folder}`
  })
  mkdirSync(target, { recursive: true })
  const packed = execSync(`npm pack --silent ${folders.join(' ')}`, { cwd: stage, encoding: 'utf8' })
  for (const name of packed.trim().split(/\s+/)) {
    cpSync(join(stage, name), join(target, name))
    console.log(join(target, name))
  }
} finally {
  rmSync(stage, { recursive: true, force: true })
}

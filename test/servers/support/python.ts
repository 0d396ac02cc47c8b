import { spawnSync } from 'node:child_process'

/** Debian's packages are for its own Python, which need not be the first on PATH. */
export const python = process.env.SPECWIRE_PYTHON ?? '/usr/bin/python3'

/** Throws unless Python has each module. `packages` gives the Debian package for each. */
export function requireModules(packages: Record<string, string>) {
  const isMissing = (name: string) =>
    spawnSync(python, ['-c', `import importlib.util as u; exit(not u.find_spec('${name}'))`]).status !== 0
  const missing = Object.keys(packages).filter(isMissing)
  if (missing.length === 0) return
  const install = `apt-get install ${missing.map((name) => packages[name]).join(' ')}`
  throw new Error(
    `${python} cannot import ${missing.join(', ')}. Run \`${install}\`, or set SPECWIRE_PYTHON to a Python that can.`,
  )
}

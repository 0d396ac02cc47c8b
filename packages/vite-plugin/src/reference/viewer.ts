import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

export const viewerPackage = 'swagger-ui-dist'

/** The viewer's folder, where the project has it. It is looked for each time, so an install needs no restart. */
export function findViewer(root: string): string | undefined {
  try {
    return dirname(createRequire(join(root, 'package.json')).resolve(`${viewerPackage}/swagger-ui-bundle.js`))
  } catch {
    return undefined
  }
}

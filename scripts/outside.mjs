// What the checks need to install and run an app outside the checkout, as a user would.
import { delimiter, join } from 'node:path'
import { checkout, publicPackages } from './public-packages.mjs'

/** From each package's name to its file of `npm run tarballs`, as `dependencies` takes them. */
export const tarballs = Object.fromEntries(
  publicPackages().map(({ folder, manifest }) => [
    manifest.name,
    `file:${join(checkout, `tarballs/specwire-${folder}-${manifest.version}.tgz`)}`,
  ]),
)

/** The apps pin their own dependencies, and this pins all below those. Move it on when a version is raised. */
export const publishedBefore = '2026-12-21T12:00:00Z'

// What `npm run` passes down would make an install act on the checkout, and lend the app the checkout's tools.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD)/.test(name),
)
const path = process.env.PATH.split(delimiter).filter((dir) => !dir.startsWith(checkout))

const noTelemetry = {
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NUXT_IGNORE_UPDATE_CHECK: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
}

export const outsideEnv = { ...Object.fromEntries(inherited), ...noTelemetry, PATH: path.join(delimiter) }

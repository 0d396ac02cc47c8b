import { type Options, vitePlugin } from '@specwire/unplugin/core'
import type { Plugin } from 'vite'
import { addReference } from './reference/mount.ts'

export type { Options }

/** Generates types and routes from the OpenAPI document, and keeps them up to date: `plugins: [specwire()]`. */
export default function specwire(options?: Options): Plugin {
  return vitePlugin(options, addReference)
}

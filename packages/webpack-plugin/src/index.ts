import { type CompilerPlugin, type Options, webpackPlugin } from '@specwire/unplugin/core'
import type { Compiler } from 'webpack'

export type { Options }

/** Generates types and routes from the OpenAPI document, and keeps them up to date. Paths start at `context`. */
export class SpecwireWebpackPlugin {
  readonly #plugin: CompilerPlugin

  constructor(options?: Options) {
    this.#plugin = webpackPlugin(options)
  }

  apply(compiler: Compiler): void {
    this.#plugin.apply(compiler)
  }
}

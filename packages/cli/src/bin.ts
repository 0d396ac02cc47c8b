#!/usr/bin/env node
import module from 'node:module'

// Node 22.1 and later keep compiled code between runs. It has to be on before anything else loads.
if ('enableCompileCache' in module && typeof module.enableCompileCache === 'function') module.enableCompileCache()

const { main } = await import('./main.ts')
process.exitCode = await main(process.argv.slice(2))

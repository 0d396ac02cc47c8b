// What only the sibling packages need. It is no part of the public interface.
export { pollingOf } from './bundlers/polling.ts'
export { rollupSessionPlugin } from './bundlers/rollup.ts'
export { viteSessionPlugin } from './bundlers/vite.ts'
export * from './core.ts'
export { restPattern } from './routes/specifier.ts'
export type { Watching } from './session/start.ts'

import type { Routes } from './route.ts'

/** The plugins replace this module with the generated table, so a set-up app never ships this text. */
const routes: Routes = {
  servers: [],
  hint: 'Add a Specwire plugin to the bundler, or run `specwire generate` and pass `routes` from df/routes.mjs to createApi.',
}

export default routes

// It comes with the table, so that a table which is split can leave it in the lazy chunk.
export { plainEvents as readEvents } from './codecs/plain-events.ts'

// Bundlers with loaders redirect the client's stub here, and the loader replaces this text. Unlike routes.mjs,
// this file exists before the first good document, and its path is the same under any options.
const routes: object = {
  servers: [],
  hint: "Specwire's loader did not run on @specwire/unplugin/stand-in. Check the bundler's rules.",
}

export default routes
export const readEvents: undefined = undefined

// Preloaded, it makes a process as deaf to changes as one in a container whose folder is mounted from Windows.
const { EventEmitter } = require('node:events')

require('node:fs').watch = () => Object.assign(new EventEmitter(), { close() {}, ref() {}, unref() {} })
require('node:module').syncBuiltinESMExports()

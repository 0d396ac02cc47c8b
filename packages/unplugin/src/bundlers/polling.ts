import type { Polling } from '../session/file-watcher.ts'

// Docker and WSL can withhold file events. Where the user has told the bundler to poll, our watcher polls too.

interface ChokidarOptions {
  usePolling?: boolean
  interval?: number
}

interface RollupWatch {
  chokidar?: ChokidarOptions
  /** Rolldown's. */
  watcher?: { usePolling?: boolean; pollInterval?: number }
}

/** Chokidar's own default, in milliseconds. */
const usualInterval = 100

function chokidar(options: ChokidarOptions | undefined): Polling {
  return options?.usePolling ? { pollInterval: options.interval ?? usualInterval } : {}
}

function rollup(options: object | false | undefined): Polling {
  const { chokidar: own, watcher }: RollupWatch = options || {}
  return chokidar(own ?? { usePolling: watcher?.usePolling, interval: watcher?.pollInterval })
}

/** webpack's watcher takes `WATCHPACK_POLLING` over its `poll` option. */
function webpack(poll: boolean | number | undefined): Polling {
  const forced = process.env.WATCHPACK_POLLING
  const wanted = forced ? forced !== 'false' && (Number.isNaN(Number(forced)) || Number(forced)) : poll
  return chokidar({ usePolling: Boolean(wanted), interval: typeof wanted === 'number' ? wanted : undefined })
}

/** Reads each bundler's own way to ask for polling. */
export const pollingOf: { chokidar: typeof chokidar; rollup: typeof rollup; webpack: typeof webpack } = {
  chokidar,
  rollup,
  webpack,
}

export interface Output {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

/** All that a command may touch of its process. */
export interface Host {
  cwd: string
  env: Record<string, string | undefined>
  /** A function, since Node opens the stream when it is first touched. */
  stdin?(): NodeJS.ReadableStream & { isTTY?: boolean }
  stdout: Output
  stderr: Output
  /** Settles when a command that keeps running should stop. */
  interrupted(): Promise<void>
}

const colours = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 }

export type Colour = keyof typeof colours

export interface Terminal extends Host {
  colour: boolean
  paint(colour: Colour, text: string): string
  /** A line of the result, on standard output. */
  print(line?: string): void
  json(value: unknown): void
  warn(line: string): void
  error(line: string): void
  /** What is going on, on one line that the next output replaces. Only a terminal shows it. */
  progress(text: string): void
}

export function processHost(): Host {
  const opened = (stream: NodeJS.WriteStream): Output =>
    // `specwire lint | head` closes the pipe early, which is no failure.
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error
    })
  return {
    cwd: process.cwd(),
    env: process.env,
    stdin: () => process.stdin,
    stdout: opened(process.stdout),
    stderr: opened(process.stderr),
    interrupted: () =>
      new Promise((resolve) => {
        for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve())
      }),
  }
}

export function createTerminal(host: Host): Terminal {
  const live = (output: Output): boolean => output.isTTY === true && host.env.TERM !== 'dumb'
  const coloured = (output: Output): boolean => live(output) && !host.env.NO_COLOR
  const paint = (output: Output, colour: Colour, text: string): string =>
    coloured(output) ? `\x1b[${colours[colour]}m${text}\x1b[0m` : text
  let showsProgress = false
  const write = (output: Output, text: string): void => {
    if (showsProgress) host.stderr.write('\r\x1b[K')
    showsProgress = false
    output.write(text)
  }
  return {
    ...host,
    colour: coloured(host.stdout),
    paint: (colour, text) => paint(host.stdout, colour, text),
    print: (line = '') => write(host.stdout, `${line}\n`),
    json: (value) => write(host.stdout, `${JSON.stringify(value, null, 2).replace(unescaped, unicodeEscape)}\n`),
    warn: (line) => write(host.stderr, `${paint(host.stderr, 'yellow', 'warning')} ${line}\n`),
    error: (line) => write(host.stderr, `${paint(host.stderr, 'red', 'error')} ${line}\n`),
    progress(text) {
      if (!live(host.stderr)) return
      write(host.stderr, text.slice(0, (host.stderr.columns || 80) - 1))
      showsProgress = true
    },
  }
}

/** What a terminal would obey, and `JSON.stringify` leaves as it is. */
const unescaped = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

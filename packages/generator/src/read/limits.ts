/** Set well above what real APIs need. Past one of them, a document is refused. */
export const limits = {
  /** Of all the files of one document. */
  bytes: 268_435_456,
  nesting: 400,
  files: 10_000,
  /** The values that YAML aliases may add to a file. A long string counts once for each 32 characters. */
  aliasedValues: 2_000_000,
  redirects: 5,
  fetchMilliseconds: 30_000,
} as const

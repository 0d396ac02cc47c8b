export interface Edit {
  path: string
  /** Empty for a new file. */
  before: string
  after: string
}

/** What one step of the set-up comes to: a change to a file, something for the user to do, or nothing. */
export interface Step {
  edit?: Edit
  /** The set-up does not work until this is done. */
  byHand?: string[]
  /** Worth knowing, though calls work without it. */
  note?: string[]
}

/** Where `offlineQueue()` keeps its entries. A value is JSON text, and ids sort in the order of the calls. */
export interface QueueStore {
  keys(): Promise<string[]>
  get(id: string): Promise<string | undefined>
  /** Resolves once the value would survive a crash. */
  set(id: string, value: string): Promise<unknown>
  delete(id: string): Promise<unknown>
  /** Runs `work` while no other tab or process does. Default: no lock, which is right for a single user of the store. */
  lock?(work: () => Promise<void>): Promise<unknown>
  /** Calls `listener` when another tab or process has changed the store. Gives the way to stop. */
  watch?(listener: () => void): () => void
}

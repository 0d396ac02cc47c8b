import { randomId } from '../../bytes/random-id.ts'
import { delay } from '../../http/abort.ts'
import type { QueueStore } from './store.ts'

const leaseLife = 15_000

/** Keeps an offline queue in IndexedDB, shared by the tabs of one origin. Default name: `'specwire-queue'`. */
export function indexedDbStore(name: string = 'specwire-queue'): QueueStore {
  let opened: Promise<IDBDatabase> | undefined

  function open(): Promise<IDBDatabase> {
    opened ??= new Promise<IDBDatabase>((resolve, reject) => {
      const request = indexedDB.open(name, 1)
      request.onupgradeneeded = () => {
        for (const table of ['entries', 'lease']) request.result.createObjectStore(table)
      }
      request.onerror = () => reject(request.error)
      request.onsuccess = () => {
        const database = request.result
        database.onclose = database.onversionchange = () => {
          database.close()
          opened = undefined
        }
        resolve(database)
      }
    }).catch((error) => {
      opened = undefined
      throw error
    })
    return opened
  }

  async function transact<Value>(
    table: string,
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => IDBRequest<Value>,
  ): Promise<Value> {
    const transaction = (await open()).transaction(table, mode, { durability: 'strict' })
    const request = work(transaction.objectStore(table))
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = () => reject(transaction.error)
    })
  }

  async function change(work: (store: IDBObjectStore) => IDBRequest): Promise<void> {
    await transact('entries', 'readwrite', work)
    const channel = new BroadcastChannel(name)
    channel.postMessage(tab)
    channel.close()
  }

  /** Takes, extends or gives up the lease, unless another tab holds it. */
  async function lease(holder: string, life: number): Promise<boolean> {
    let free = false
    await transact('lease', 'readwrite', (store) => {
      const request = store.get(0)
      request.onsuccess = () => {
        free = !request.result || request.result.holder === holder || request.result.until <= Date.now()
        if (free) store.put({ holder, until: Date.now() + life }, 0)
      }
      return request
    })
    return free
  }

  /** Pages that are served over plain HTTP have no Web Locks. */
  async function withLease(work: () => Promise<void>): Promise<void> {
    const holder = randomId()
    while (!(await lease(holder, leaseLife))) await delay(250)
    const timer = setInterval(() => lease(holder, leaseLife).catch(() => {}), leaseLife / 3)
    try {
      await work()
    } finally {
      clearInterval(timer)
      await lease(holder, 0)
    }
  }

  const tab = Math.random()
  return {
    keys: async () => (await transact('entries', 'readonly', (store) => store.getAllKeys())).map(String),
    get: (id) => transact('entries', 'readonly', (store) => store.get(id)),
    set: (id, value) => change((store) => store.put(value, id)),
    delete: (id) => change((store) => store.delete(id)),
    lock: (work) => (navigator.locks ? navigator.locks.request(name, work) : withLease(work)),
    watch(listener) {
      const channel = new BroadcastChannel(name)
      channel.onmessage = ({ data }) => data !== tab && listener()
      return () => channel.close()
    },
  }
}

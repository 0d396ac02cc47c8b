import type { QueueEntry } from '@specwire/fetch/middleware'
import { type ReactNode, useEffect, useState } from 'react'
import { outbox } from './api.ts'

/** The writes that wait for the network, and those that the server has refused since. */
export function Outbox(): ReactNode {
  const [entries, setEntries] = useState<QueueEntry[]>([])
  useEffect(() => outbox.watch(setEntries), [])
  const waiting = entries.filter(({ state }) => state === 'pending').length

  return (
    <>
      {waiting > 0 && (
        <p className="note" role="status">
          {waiting === 1 ? '1 change is' : `${waiting} changes are`} saved here, and will be sent when the server is
          back.
        </p>
      )}
      {entries
        .filter(({ state }) => state !== 'pending')
        .map(({ id, error }) => (
          <p key={id} className="failure" role="alert">
            A saved change was not made: {error?.message}
            <button type="button" onClick={() => outbox.drop(id)}>
              Discard
            </button>
          </p>
        ))}
    </>
  )
}

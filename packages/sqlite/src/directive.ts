import type { LockWait, Send } from 'txscope/driver'

/** What the driver tells its own connection, as a statement's `native`, where SQLite has no SQL to say it. */
export class Directive {
  /** The statement stands for a lock, so it needs the write lock, and waits for it in this way. */
  readonly lock?: LockWait
  /** The limit on waiting, from this statement on; `null` for none. */
  readonly lockTimeoutMs?: number | null
  /** The database refuses to write during this one statement. */
  readonly queryOnly?: boolean
  /** txscope wrote the statement, and reads its rows by their columns' names. */
  readonly byName?: boolean
  /** What an adapter had asked for in the `native` that this replaces. */
  readonly raw?: boolean

  constructor(fields: Directive) {
    Object.assign(this, fields)
  }
}

const BY_NAME = new Directive({ byName: true })

/** A `send` for statements whose rows txscope reads. */
export function readingByName(send: Send): Send {
  return (statement) => send({ ...statement, native: BY_NAME })
}

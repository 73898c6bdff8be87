import type { Lingering, Statement } from '../port/index.js'
import { warnOnce } from '../warn.js'
import type { Client } from './client.js'

/** What an open ORM transaction has sent so far. */
interface Sent {
  hasLock: boolean
  hasWritten: boolean
}

/** How a statement is read. */
export interface WatchReader {
  lingering(statement: Statement): Lingering | undefined
  writes(statement: Statement): boolean
}

const OUTLASTS: Record<Exclude<Lingering, 'lock'>, string> = {
  'temporary rows': 'ON COMMIT of a temporary table acts when the scope commits, not when that transaction ends',
  'constraint mode': 'SET CONSTRAINTS holds until the scope ends, not until that transaction ends',
  'hidden setting':
    'RESET ALL, or a setting made in a DO block, holds until the scope ends, and for all of its statements',
}

/** Warns where an ORM's transaction relies on something that a real transaction gives and a savepoint does not. */
export class ClientWatch {
  readonly #name: string
  readonly #reader: WatchReader
  readonly #open = new Map<Client, Sent>()

  constructor(name: string, reader: WatchReader) {
    this.#name = name
    this.#reader = reader
  }

  /** `sender` is the ORM transaction that the statement counts for, and `via` the one whose handle it came through. */
  note(statement: Statement, sender: Client | undefined, via: Client | undefined): void {
    if (!via && this.#open.size === 0) return
    const lingering = this.#reader.lingering(statement)
    const locks = lingering === 'lock'
    const writes = this.#reader.writes(statement)
    if ((locks || writes) && this.#overlaps(sender, via)) this.#warnOfOverlap()
    if (!via) return

    const sent = this.#open.get(via) ?? { hasLock: false, hasWritten: false }
    sent.hasLock ||= locks
    sent.hasWritten ||= writes
    this.#open.set(via, sent)
    if (lingering && !locks) this.#warnOfOutlasting(OUTLASTS[lingering])
  }

  /** Says whether it has written. */
  end(client: Client): boolean {
    const sent = this.#open.get(client)
    this.#open.delete(client)
    return sent?.hasWritten === true
  }

  warnOfDeferredTrigger(): void {
    this.#warnOfOutlasting("its deferred triggers run when the scope commits, without that transaction's settings")
  }

  #overlaps(sender: Client | undefined, via: Client | undefined): boolean {
    for (const [other, { hasLock }] of this.#open) {
      const isRelated = other.contains(sender) || sender?.contains(other)
      if (!isRelated && (via || hasLock)) return true
    }
    return false
  }

  #warnOfOverlap(): void {
    warnOnce(
      'TXSCOPE_OVERLAP',
      `In scope "${this.#name}" a statement wrote or locked beside an ORM's own transaction that was still open. They ` +
        'share one connection, so no lock keeps them apart and an update can be lost. Await one before the other, or ' +
        'use tx.savepoint().',
    )
  }

  #warnOfOutlasting(what: string): void {
    warnOnce(
      'TXSCOPE_OUTLASTS',
      `In scope "${this.#name}" an ORM's own transaction is a savepoint, so ${what}. Make it a scope of its own.`,
    )
  }
}

import { warn } from '../warn.js'

/** What a manager shows the others. Other copies of txscope read it, whatever their version: add members, and change none. */
interface Presence {
  isInScope(): boolean
}

/** Beyond this many databases, the one whose manager is oldest is forgotten. */
const MAX_ADDRESSES = 1_000

/** A reload may load txscope anew too, so the copies meet on the global object. */
const NEWEST = Symbol.for('txscope.newestManagers')

/**
 * Notices the mistake that module reloading invites: an ORM client is cached and its manager is not, so the client's
 * statements commit by themselves inside the new manager's scopes.
 */
export class ReloadWatch {
  readonly #address: string | undefined
  readonly #presence: Presence
  readonly #newest: Map<string, Presence>
  #hasWarned = false

  constructor(address: string | undefined, isInScope: () => boolean) {
    const shared = globalThis as { [NEWEST]?: Map<string, Presence> }
    shared[NEWEST] ??= new Map()
    this.#address = address
    this.#presence = { isInScope }
    this.#newest = shared[NEWEST]
    if (address === undefined) return
    this.#newest.delete(address)
    this.#newest.set(address, this.#presence)
    const [oldest = ''] = this.#newest.keys()
    if (this.#newest.size > MAX_ADDRESSES) this.#newest.delete(oldest)
  }

  /** Call it for a statement that is in none of this manager's scopes, and was not taken out of one on purpose. */
  noteStrayStatement(): void {
    if (this.#hasWarned || this.#address === undefined || !this.#newest.get(this.#address)?.isInScope()) return
    this.#hasWarned = true
    warn(
      'TXSCOPE_STALE_CLIENT',
      'A statement ran inside a scope, but through an older manager of the same database, so it is not part of that ' +
        'transaction. If modules are reloaded, keep the pool, the manager and the ORM client together on globalThis. ' +
        "If it is meant to commit by itself, wrap it in the older manager's detach().",
    )
  }
}

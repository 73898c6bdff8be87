import type { Client } from './pg-internals.js'

/** The connection that a portal is on. */
export interface PortalHost {
  readonly client: Client
  /** Grows with each rollback, also of a savepoint. */
  readonly rollbacks: number
  /** Closes a portal ahead of the next statement, at no round trip of its own. */
  closeLater(portal: string): void
}

/** The cursor that reads a portal. */
export interface PortalReader {
  /** Queues a statement, which calls `submit` when its turn comes. */
  sendFetch(): Promise<unknown>
  fail(error: unknown): void
  /** Called once, when the portal is closed and no answer is due. */
  end(): void
}

/** A cursor's result, which stays on the server while other statements run. Each fetch is a statement of its own. */
export class Portal {
  readonly name: string
  readonly #host: PortalHost
  readonly #reader: PortalReader
  /** The Execute messages that wait for their turn. */
  readonly #unsent: unknown[] = []
  /** True at first, because the round trip that opened the portal is still under way. */
  #isAnswerDue = true
  /** The host's count of rollbacks when the portal was last known to exist. */
  #rollbacks: number
  #stage: 'open' | 'closing' | 'closed' = 'open'

  constructor(name: string, host: PortalHost, reader: PortalReader) {
    this.name = name
    this.#rollbacks = host.rollbacks
    this.#host = host
    this.#reader = reader
  }

  /** The rollback of a savepoint takes the portals that were opened in it. */
  get mayBeGone(): boolean {
    return this.#rollbacks !== this.#host.rollbacks
  }

  fetch(message: unknown): void {
    if (this.#stage !== 'open') return
    this.#unsent.push(message)
    this.#reader.sendFetch().then(
      () => this.#forget(message),
      (error: unknown) => {
        this.#reader.fail(error)
        this.#forget(message)
      },
    )
  }

  /** Writes the next fetch. Returns an error if it wrote nothing. */
  submit(client: Client): Error | null {
    if (client !== this.#host.client) return new Error('The cursor was read after its transaction had ended.')
    this.#isAnswerDue = true
    this.#rollbacks = this.#host.rollbacks
    client.connection.execute(this.#unsent.shift())
    client.connection.sync()
    return null
  }

  noteAnswer(): void {
    this.#isAnswerDue = false
    this.#endIfDone()
  }

  /** Fetches that were asked for before are still answered. */
  close(): void {
    if (this.#stage !== 'open') return
    this.#stage = 'closing'
    // A cursor starts to listen for the end only after it has asked for it.
    process.nextTick(() => this.#endIfDone())
  }

  /** For a fetch that has settled, and may never have had its turn. */
  #forget(message: unknown): void {
    const index = this.#unsent.indexOf(message)
    if (index !== -1) this.#unsent.splice(index, 1)
    this.#endIfDone()
  }

  #endIfDone(): void {
    if (this.#stage !== 'closing' || this.#isAnswerDue || this.#unsent.length > 0) return
    this.#stage = 'closed'
    this.#host.closeLater(this.name)
    this.#reader.end()
  }
}

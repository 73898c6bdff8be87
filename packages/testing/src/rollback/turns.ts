import { PropagationError } from 'txscope'

/** Somebody who wants the shared connection. */
export interface Party {
  readonly label: string
  /** Whether `holder` may be waiting for it, so that it must not wait for `holder`. */
  isInside(holder: Party): boolean
}

interface Request {
  readonly party: Party
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
}

/**
 * Shares one connection among transactions that are really savepoints. Savepoints are a stack, so a transaction keeps
 * the others out from its first statement to its end, except for work that was started inside it.
 */
export class Turns {
  readonly #timeoutMs: number
  readonly #holders: Party[] = []
  readonly #waiting: Request[] = []
  #isBusy = false
  #timer: NodeJS.Timeout | undefined
  #closed: Error | undefined

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs
  }

  get isBusy(): boolean {
    return this.#isBusy
  }

  /** The open transactions, outermost first. */
  get holders(): readonly Party[] {
    return this.#holders
  }

  /** Runs `work` alone on the connection. It is for `work` to call `hold` and `letGo`. */
  async take<T>(party: Party, work: () => Promise<T>): Promise<T> {
    if (this.#closed) throw this.#closed
    await new Promise<void>((resolve, reject) => {
      this.#waiting.push({ party, resolve, reject })
      this.#advance()
    })
    try {
      return await work()
    } finally {
      this.#isBusy = false
      this.#advance()
    }
  }

  hold(party: Party): void {
    this.#holders.push(party)
  }

  letGo(party: Party): void {
    if (this.#holders.at(-1) === party) this.#holders.pop()
  }

  /** Fails the requests of `party` that still wait. */
  withdraw(party: Party, reason: unknown): void {
    this.#reject((request) => request.party === party, reason)
  }

  /** Fails all that waits, or comes later. */
  close(reason: Error): void {
    this.#closed = reason
    this.#reject(() => true, reason)
    clearTimeout(this.#timer)
  }

  #advance(): void {
    if (this.#isBusy) return
    const holder = this.#holders.at(-1)
    const index = this.#waiting.findIndex(({ party }) => !holder || party === holder || party.isInside(holder))
    if (index === -1) {
      if (holder && this.#waiting.length > 0) this.#timer ??= setTimeout(() => this.#giveUp(holder), this.#timeoutMs)
      return
    }
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#isBusy = true
    this.#waiting.splice(index, 1)[0]?.resolve()
  }

  /** A holder that waits here is ending or in the middle of its work, and must not be left on the stack. */
  #giveUp(holder: Party): void {
    this.#timer = undefined
    const error = new PropagationError(
      `Under rollbackAfter() transactions take turns, and ${holder.label} has stayed open and idle for ` +
        `${this.#timeoutMs} ms while other work waited. If it waits for that work, run this test without ` +
        'rollbackAfter(). If it is only slow, raise waitTimeoutMs.',
    )
    this.#reject(({ party }) => !this.#holders.includes(party), error)
  }

  #reject(matches: (request: Request) => boolean, reason: unknown): void {
    for (const request of this.#waiting.filter(matches)) {
      this.#waiting.splice(this.#waiting.indexOf(request), 1)
      request.reject(reason)
    }
  }
}

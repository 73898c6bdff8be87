import { TransactionClosedError } from '../errors.js'
import type { Connection } from '../port/index.js'

/** One wish for a connection. Once it is withdrawn it keeps nothing of its maker alive. */
export class ConnectionRequest {
  readonly madeAt = performance.now()
  #onLost: ((error: unknown) => void) | undefined
  #resolve: ((connection: Connection) => void) | undefined
  #reject: ((error: unknown) => void) | undefined
  #leaveLine: (() => void) | undefined
  #state: 'wanted' | 'answered' | 'withdrawn' = 'wanted'

  /** `onLost` is called if the connection dies before its release. */
  constructor(onLost?: (error: unknown) => void) {
    this.#onLost = onLost
  }

  get isWithdrawn(): boolean {
    return this.#state === 'withdrawn'
  }

  /** Rejects the wait. Does nothing once there is an answer. */
  withdraw(): void {
    if (this.#state !== 'wanted') return
    this.#leaveLine?.()
    this.#reject?.(withdrawnError())
    this.#onLost = undefined
    this.#finish('withdrawn')
  }

  /** For the queue: what `grant`, `refuse` or `withdraw` will settle. */
  answer(leaveLine?: () => void): Promise<Connection> {
    if (this.isWithdrawn) return Promise.reject(withdrawnError())
    this.#state = 'wanted'
    this.#leaveLine = leaveLine
    return new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  grant(connection: Connection): void {
    if (this.isWithdrawn) return connection.release(false)
    this.#resolve?.(connection)
    this.#finish('answered')
  }

  refuse(error: unknown): void {
    this.#reject?.(error)
    if (!this.isWithdrawn) this.#finish('answered')
  }

  reportLoss(error: unknown): void {
    this.#onLost?.(error)
  }

  #finish(state: 'answered' | 'withdrawn'): void {
    this.#state = state
    this.#resolve = undefined
    this.#reject = undefined
    this.#leaveLine = undefined
  }
}

function withdrawnError(): TransactionClosedError {
  return new TransactionClosedError('The scope ended while it waited for a connection.')
}

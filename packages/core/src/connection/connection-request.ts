import { TransactionClosedError } from '../errors.js'
import type { Connection } from '../port/index.js'

/** One wish for a connection. Once it is withdrawn it keeps nothing of its maker alive. */
export class ConnectionRequest {
  readonly madeAt = performance.now()
  #onLost: ((error: unknown) => void) | undefined
  #resolve: ((connection: Connection) => void) | undefined
  #reject: ((error: unknown) => void) | undefined
  #leaveLine: (() => void) | undefined
  #derived: ConnectionRequest | undefined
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
    this.#derived?.withdraw()
    this.#leaveLine?.()
    this.#reject?.(withdrawnError())
    this.#onLost = undefined
    this.#finish('withdrawn')
  }

  /** A wish for a connection that is needed on the way to this one. The latest is withdrawn with it. */
  derive(onLost?: (error: unknown) => void): ConnectionRequest {
    this.#derived = new ConnectionRequest(onLost)
    if (this.isWithdrawn) this.#derived.withdraw()
    return this.#derived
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
    this.#derived = undefined
  }
}

function withdrawnError(): TransactionClosedError {
  return new TransactionClosedError('The scope ended while it waited for a connection.')
}

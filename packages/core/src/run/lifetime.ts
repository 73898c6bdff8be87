import { OverloadError, TransactionClosedError } from '../errors.js'
import type { Scope } from '../transaction/scope.js'

/** Counts a manager's outermost scopes and running hooks, so that `maxScopes` holds and `close` can wait for them. */
export class Lifetime {
  readonly #maxScopes: number
  #scopes = 0
  #hooks = 0
  #closing: Promise<void> | undefined
  #onEmpty: (() => void) | undefined

  constructor(maxScopes: number) {
    this.#maxScopes = maxScopes
  }

  get openScopes(): number {
    return this.#scopes
  }

  /** Throws if the scope is refused. Otherwise call `leave` when it is over. `origin` is the scope that it comes from. */
  enter(name: string, origin: Scope | undefined): void {
    // What an open scope or its hooks start is part of the work that `close` waits for.
    if (this.#closing && (!origin || origin.attempt.phase === 'ended')) {
      throw new TransactionClosedError(
        `Scope "${name}" was refused because its manager has been closed. Stop taking work before you call close().`,
      )
    }
    if (this.#scopes >= this.#maxScopes) {
      throw new OverloadError(
        `Scope "${name}" was refused because ${this.#scopes} scopes are running or waiting already. ` +
          'Shed load before this point, or raise maxScopes.',
      )
    }
    this.#scopes++
  }

  leave(): void {
    this.#scopes--
    this.#notifyIfEmpty()
  }

  /** `work` must not reject. */
  async trackHooks(work: Promise<void>): Promise<void> {
    this.#hooks++
    await work
    this.#hooks--
    this.#notifyIfEmpty()
  }

  close(): Promise<void> {
    this.#closing ??= new Promise((resolve) => {
      this.#onEmpty = resolve
      this.#notifyIfEmpty()
    })
    return this.#closing
  }

  #notifyIfEmpty(): void {
    if (this.#scopes === 0 && this.#hooks === 0) this.#onEmpty?.()
  }
}

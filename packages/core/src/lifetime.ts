import { TransactionClosedError } from './errors.js'

/** Counts a manager's open scopes and running hooks, so that `close` can wait for them. */
export class Lifetime {
  #open = 0
  #closing: Promise<void> | undefined
  #onEmpty: (() => void) | undefined

  /** `finishesOpenWork` lets in what an open scope or its hooks start, which `close` would otherwise make fail. */
  enter(name: string, finishesOpenWork: boolean): void {
    if (this.#closing && !finishesOpenWork) {
      throw new TransactionClosedError(
        `Scope "${name}" was refused because its manager has been closed. Stop taking work before you call close().`,
      )
    }
    this.#open++
  }

  leave(): void {
    if (--this.#open === 0) this.#onEmpty?.()
  }

  /** `work` must not reject. */
  track(work: Promise<void>): Promise<void> {
    this.#open++
    return work.then(() => this.leave())
  }

  close(): Promise<void> {
    return (this.#closing ??= new Promise((resolve) => (this.#open > 0 ? (this.#onEmpty = resolve) : resolve())))
  }
}

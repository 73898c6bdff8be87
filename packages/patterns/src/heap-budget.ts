/** What a relay, or a saga's recovery, may have decoded before it starts no more work. */
const MAX_BYTES = 64 * 1024 * 1024

/** Keeps count of the decoded values that work under way holds. */
export class HeapBudget {
  #bytes = 0
  readonly #waiters: (() => void)[] = []

  get isFull(): boolean {
    return this.#bytes >= MAX_BYTES
  }

  /** Resolves when some work has ended. Ask `isFull` again then, because others wake too. */
  eased(): Promise<void> {
    return new Promise((resolve) => this.#waiters.push(resolve))
  }

  /** Counts `bytes` for as long as `work` takes. */
  async during<T>(bytes: number, work: () => Promise<T>): Promise<T> {
    this.take(bytes)
    try {
      return await work()
    } finally {
      this.giveBack(bytes)
    }
  }

  take(bytes: number): void {
    this.#bytes += bytes
  }

  giveBack(bytes: number): void {
    this.#bytes -= bytes
    if (this.#waiters.length > 0) for (const wake of this.#waiters.splice(0)) wake()
  }
}

/** A counting semaphore that lets its callers in in order. */
export class Semaphore {
  #free: number
  readonly #waiting = new Set<{ readonly count: number; readonly admit: () => void }>()

  constructor(count: number) {
    this.#free = count
  }

  /** Resolves to the function that releases the permits. */
  async acquire(count: number): Promise<() => void> {
    await new Promise<void>((admit) => {
      this.#waiting.add({ count, admit })
      this.#admit()
    })
    return () => {
      this.#free += count
      this.#admit()
    }
  }

  #admit(): void {
    for (const waiter of this.#waiting) {
      if (waiter.count > this.#free) return
      this.#free -= waiter.count
      this.#waiting.delete(waiter)
      waiter.admit()
    }
  }
}

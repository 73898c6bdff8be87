/** A value that somebody supplies later. The first to do so wins. */
export class Deferred<T = void> {
  readonly promise: Promise<T>
  #resolve!: (value: T) => void
  #isSettled = false

  constructor() {
    this.promise = new Promise((resolve) => {
      this.#resolve = resolve
    })
  }

  get isSettled(): boolean {
    return this.#isSettled
  }

  resolve(value: T): void {
    this.#isSettled = true
    this.#resolve(value)
  }
}

/** Wakes one waiter. A notification that finds nobody waiting ends the next wait at once, so none is lost. */
export class Notifier {
  #isNotified = false
  #wake: (() => void) | undefined

  notify(): void {
    this.#isNotified = true
    this.#wake?.()
  }

  /** Resolves at a notification, or after `ms`. */
  async wait(ms?: number): Promise<void> {
    if (!this.#isNotified) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => {
        this.#wake = resolve
        if (ms !== undefined) timer = setTimeout(resolve, ms)
      })
      clearTimeout(timer)
    }
    this.#isNotified = false
    this.#wake = undefined
  }
}

/** Wakes one sleeper. A ring that finds it awake ends its next sleep at once, so none is lost. */
export class Bell {
  #hasRung = false
  #wake: (() => void) | undefined

  ring(): void {
    this.#hasRung = true
    this.#wake?.()
  }

  /** Resolves at a ring, or after `ms`. */
  async sleep(ms?: number): Promise<void> {
    if (!this.#hasRung) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => {
        this.#wake = resolve
        if (ms !== undefined) timer = setTimeout(resolve, ms)
      })
      clearTimeout(timer)
    }
    this.#hasRung = false
    this.#wake = undefined
  }
}

/** A gate that orders the steps of concurrent work. */
export interface Latch<T = void> {
  /** Resolves once the latch is open. */
  opened: Promise<T>
  /** Opens the latch. Later calls do nothing. */
  open: (value: T) => void
}

export function latch<T = void>(): Latch<T> {
  let open!: (value: T) => void
  const opened = new Promise<T>((resolve) => (open = resolve))
  return { opened, open }
}

/** A function whose callers wait until it has been called `parties` times. Later callers, such as retries, pass. */
export function barrier(parties: number): () => Promise<void> {
  const { opened, open } = latch()
  let arrived = 0
  return () => {
    if (++arrived >= parties) open()
    return opened
  }
}

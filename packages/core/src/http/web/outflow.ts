import { BREAKS_ON_STREAM_ERROR } from './runtime-quirks.js'

/** The body of a response that leaves while its scope is open. The scope writes it, at the pace of whoever reads it. */
export class Outflow {
  readonly stream: ReadableStream<Uint8Array>
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined
  #resume: (() => void) | undefined
  #isWanted = false
  #isOver = false

  /** `onCancel` is called if the reader gives up. */
  constructor(onCancel: () => void) {
    const source: UnderlyingDefaultSource = {
      start: (controller) => {
        this.#controller = controller
      },
      pull: () => {
        this.#isWanted = true
        this.#resume?.()
      },
      cancel: () => {
        this.#end()
        onCancel()
      },
    }
    this.stream = new ReadableStream<Uint8Array>(source, { highWaterMark: 0 })
  }

  /** Resolves once the reader has asked for the chunk, or will never do so. */
  async write(chunk: Uint8Array): Promise<void> {
    if (!this.#isWanted && !this.#isOver) {
      await new Promise<void>((resolve) => {
        this.#resume = resolve
      })
    }
    this.#isWanted = false
    if (!this.#isOver) this.#controller?.enqueue(chunk)
  }

  /** Only after COMMIT, so that a response whose COMMIT fails does not look whole. */
  close(): void {
    if (!this.#isOver) this.#controller?.close()
    this.#end()
  }

  /** Has the server break the connection: at once if it can, and otherwise when its idle timeout finds no end. */
  fail(error: unknown): void {
    if (this.#isOver) return
    if (BREAKS_ON_STREAM_ERROR) this.#controller?.error(error)
    else console.error(error)
    this.#end()
  }

  #end(): void {
    this.#isOver = true
    this.#resume?.()
  }
}

interface UnderlyingDefaultSource {
  start(controller: ReadableStreamDefaultController<Uint8Array>): void
  pull(): void
  cancel(): void
}

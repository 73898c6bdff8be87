import type { OutgoingHttpHeaders } from 'node:http'

/** Trailers, in either form that `addTrailers` takes. */
export type Trailers = OutgoingHttpHeaders | readonly [string, string][]

/** A Buffer takes about a hundred bytes of its own, so this many are joined into one. */
const MAX_LOOSE_CHUNKS = 1_024

/** What one attempt has written, other than its status and headers. Those stay on the response itself. */
export class ResponseBuffer {
  /** How far the handler believes that it has got. */
  progress: 'blank' | 'headers-sent' | 'ended' | 'finished' = 'blank'
  /** Whether the head was written before `end`, and so without knowing the body's length. */
  isHeadFirst = false
  /** Whether code outside the attempt's async context has ended it. Such code is then taken for the handler. */
  isEndedFromOutside = false
  /** The headers that such code has set, in lower case. */
  readonly outsideHeaders = new Set<string>()
  trailers: Trailers | undefined
  #blocks: Buffer[] = []
  #chunks: Buffer[] = []
  #size = 0

  get size(): number {
    return this.#size
  }

  get hasEnded(): boolean {
    return this.progress === 'ended' || this.progress === 'finished'
  }

  /** Takes a copy, since a writer may reuse its buffer as soon as it is called back. */
  add(chunk: string | Uint8Array, encoding: BufferEncoding | undefined): void {
    if (chunk.length === 0) return
    const copy = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk)
    this.#chunks.push(copy)
    this.#size += copy.length
    if (this.#chunks.length >= MAX_LOOSE_CHUNKS) this.#blocks.push(Buffer.concat(this.#chunks.splice(0)))
  }

  /** Empties the buffer, and returns what it held. */
  drain(): Buffer {
    const all = [...this.#blocks, ...this.#chunks]
    this.clear()
    return all.length === 1 ? all[0]! : Buffer.concat(all)
  }

  clear(): void {
    this.#blocks = []
    this.#chunks = []
    this.#size = 0
  }
}

import type { OutgoingHttpHeaders } from 'node:http'

/** Trailers, in either form that `addTrailers` takes. */
export type Trailers = OutgoingHttpHeaders | readonly [string, string][]

/** What one attempt has written, other than its status and headers. Those stay on the response itself. */
export class ResponseBuffer {
  /** How far the handler believes that it has got. */
  progress: 'blank' | 'headers-sent' | 'ended' | 'finished' = 'blank'
  trailers: Trailers | undefined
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
    const copy = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk)
    this.#chunks.push(copy)
    this.#size += copy.length
  }

  /** Empties the buffer, and returns what it held. */
  drain(): Buffer {
    const body = this.#chunks.length === 1 ? this.#chunks[0]! : Buffer.concat(this.#chunks)
    this.clear()
    return body
  }

  clear(): void {
    this.#chunks = []
    this.#size = 0
  }
}

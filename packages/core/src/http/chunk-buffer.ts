/** A Buffer takes about a hundred bytes of its own, so this many are joined into one. */
const MAX_LOOSE_CHUNKS = 1_024

/** The bytes of a body that comes in chunks. */
export class ChunkBuffer {
  #blocks: Buffer[] = []
  #chunks: Buffer[] = []
  #size = 0

  get size(): number {
    return this.#size
  }

  /** Takes a copy, since a writer may reuse its buffer as soon as it is called back. */
  add(chunk: string | Uint8Array, encoding?: BufferEncoding): void {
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

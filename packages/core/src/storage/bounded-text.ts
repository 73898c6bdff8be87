/** Text is moved off the heap in blocks of about this many characters. */
const BLOCK = 32 * 1024
const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/

/** Text that is written in small pieces, and takes little more memory than its bytes. */
export class BoundedText {
  readonly #maxBytes: number
  readonly #refuse: () => never
  readonly #blocks: Buffer[] = []
  #bytes = 0
  #pending = ''

  /** `refuse` is called as soon as the text is known to pass `maxBytes`. */
  constructor(maxBytes: number, refuse: () => never) {
    this.#maxBytes = maxBytes
    this.#refuse = refuse
  }

  /** Refuses unless that many more bytes fit. */
  expect(bytes: number): void {
    if (this.#bytes + this.#pending.length + bytes > this.#maxBytes) this.#refuse()
  }

  add(piece: string): void {
    this.#pending += piece
    if (this.#pending.length < BLOCK) return
    const block = Buffer.from(this.#pending)
    this.#blocks.push(block)
    this.#bytes += block.length
    this.#pending = ''
    this.expect(0)
  }

  /** Adds a JSON string. A long one goes in parts, since escapes can make it six times as long. */
  addQuoted(text: string): void {
    if (text.length <= BLOCK) return this.add(NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text))
    this.expect(text.length)
    this.add('"')
    for (let start = 0; start < text.length; start += BLOCK) {
      // A surrogate pair that is cut in two becomes two escapes, which read back as the pair.
      this.add(JSON.stringify(text.slice(start, start + BLOCK)).slice(1, -1))
    }
    this.add('"')
  }

  finish(): string {
    if (this.#bytes + Buffer.byteLength(this.#pending) > this.#maxBytes) this.#refuse()
    if (this.#blocks.length === 0) return this.#pending
    return Buffer.concat([...this.#blocks, Buffer.from(this.#pending)]).toString()
  }
}

import type { ToBind } from './pg-internals.js'

const INITIAL_BYTES = 2048
/** Up to here, a loop copies ASCII faster than a call into Node does. */
const SHORT_TEXT = 256
const BIND = 0x42
const PARSE = 0x50
const QUERY = 0x51
const NO_VALUES: readonly unknown[] = []

/** The bytes of the messages that are to leave in one write. It encodes those that carry text itself. */
export class MessageBuffer {
  #bytes = Buffer.allocUnsafe(INITIAL_BYTES)
  #length = 0

  get length(): number {
    return this.#length
  }

  truncate(length: number): void {
    this.#length = length
    if (length === 0 && this.#bytes.length > INITIAL_BYTES) this.#bytes = Buffer.allocUnsafe(INITIAL_BYTES)
  }

  /** Hands over all that has been added, and starts afresh. */
  take(): Buffer {
    const bytes = this.#bytes.length > INITIAL_BYTES ? this.#bytes.subarray(0, this.#length) : this.copy()
    this.truncate(0)
    return bytes
  }

  copy(): Buffer {
    const copy = Buffer.allocUnsafe(this.#length)
    copy.set(new Uint8Array(this.#bytes.buffer, this.#bytes.byteOffset, this.#length))
    return copy
  }

  add(bytes: Uint8Array): void {
    const at = this.#reserve(bytes.length)
    this.#bytes.set(bytes, at)
  }

  addQuery(text: string): void {
    const start = this.#begin(QUERY)
    this.#addCString(text)
    this.#end(start)
  }

  /** For the unnamed statement, whose parameters' types the server infers. */
  addParse(text: string): void {
    const start = this.#begin(PARSE)
    this.#addCString('')
    this.#addCString(text)
    this.#addInt16(0)
    this.#end(start)
  }

  /** If a value cannot be written, this throws and leaves half a message. */
  addBind({ portal = '', statement = '', values = NO_VALUES, valueMapper, binary }: ToBind): void {
    const start = this.#begin(BIND)
    this.#addCString(portal)
    this.#addCString(statement)
    this.#addInt16(values.length)
    const formats = this.#reserve(2 * values.length)
    this.#addInt16(values.length)
    for (let index = 0; index < values.length; index++) {
      const value = valueMapper ? valueMapper(values[index]) : values[index]
      const isBinary = this.#addValue(value)
      this.#setInt16(formats + 2 * index, isBinary ? 1 : 0)
    }
    this.#addInt16(1)
    this.#addInt16(binary ? 1 : 0)
    this.#end(start)
  }

  #begin(type: number): number {
    const start = this.#reserve(5)
    this.#bytes[start] = type
    return start
  }

  #end(start: number): void {
    this.#setInt32(start + 1, this.#length - start - 1)
  }

  /** Says whether the value is in binary format. */
  #addValue(value: unknown): boolean {
    const at = this.#reserve(4)
    const isNull = value === null || value === undefined
    const isBinary = typeof value === 'object' && Buffer.isBuffer(value)
    if (isBinary) this.add(value)
    else if (!isNull) this.#addText(value as string)
    this.#setInt32(at, isNull ? -1 : this.#length - at - 4)
    return isBinary
  }

  #addCString(text: string | null): void {
    if (text) this.#addText(text)
    const at = this.#reserve(1)
    this.#bytes[at] = 0
  }

  #addText(text: string): void {
    if (typeof text === 'string' && text.length <= SHORT_TEXT && this.#addAscii(text)) return
    const at = this.#reserve(Buffer.byteLength(text))
    this.#bytes.write(text, at)
  }

  /** Adds nothing, and says so, if `text` is not all ASCII. */
  #addAscii(text: string): boolean {
    const at = this.#reserve(text.length)
    const bytes = this.#bytes
    let allBits = 0
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      bytes[at + index] = code
      allBits |= code
    }
    if (allBits > 0x7f) this.#length = at
    return allBits <= 0x7f
  }

  #addInt16(value: number): void {
    this.#setInt16(this.#reserve(2), value)
  }

  #setInt16(at: number, value: number): void {
    this.#bytes[at] = value >>> 8
    this.#bytes[at + 1] = value
  }

  #setInt32(at: number, value: number): void {
    this.#setInt16(at, value >>> 16)
    this.#setInt16(at + 2, value)
  }

  /** Makes room for `size` more bytes, which may replace the buffer, and returns where they start. */
  #reserve(size: number): number {
    const at = this.#length
    if (at + size > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(at + size + INITIAL_BYTES, 2 * at))
      this.#bytes.copy(larger, 0, 0, at)
      this.#bytes = larger
    }
    this.#length = at + size
    return at
  }
}

import { createHash, type Hash } from 'node:crypto'

/** How much of a part's start is searched for its name. */
const HEAD_BYTES = 1_024
/** Parts past this many are hashed as one, in their order. */
const MAX_PARTS = 10_000

/** A hash of content that comes in chunks. */
export interface Digest {
  add(chunk: Buffer): void
  value(): string
}

/** Hashes content without its multipart boundary, which a client picks anew each time. It is stored: never change it. */
export function sequenceDigest(contentType: string): Digest {
  const hash = createHash('sha256')
  const splitter = new Splitter(
    contentType,
    (bytes) => hash.update(bytes),
    () => hash.update('--\0'),
  )
  return { add: (chunk) => splitter.add(chunk), value: () => hash.copy().update(splitter.tail).digest('base64url') }
}

/** The same, but the order of a form's parts counts only among those of one name. It is stored: never change it. */
export function formDigest(contentType: string): Digest {
  const parts: { name: string; digest: Buffer }[] = []
  let hash: Hash = createHash('sha256')
  let head = ''
  const onBytes = (bytes: Buffer): void => {
    hash.update(bytes)
    head += bytes.toString('latin1', 0, HEAD_BYTES - head.length)
  }
  const onBoundary = (): void => {
    if (parts.length >= MAX_PARTS) return void hash.update('--\0')
    parts.push({ name: /; *name=("[^"]*"|[^;\r]*)/i.exec(head)?.[1] ?? '', digest: hash.digest() })
    hash = createHash('sha256')
    head = ''
  }
  const splitter = new Splitter(contentType, onBytes, onBoundary)
  return {
    add: (chunk) => splitter.add(chunk),
    value() {
      const whole = createHash('sha256')
      const byName = [...parts].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
      for (const { digest } of byName) whole.update(digest)
      return whole.update(hash.copy().update(splitter.tail).digest()).digest('base64url')
    },
  }
}

/** Cuts content at its multipart boundaries, if it has any. */
class Splitter {
  /** The end of the content so far, which may be the start of a boundary. */
  tail: Buffer = Buffer.alloc(0)
  readonly #boundary: Buffer | undefined
  readonly #onBytes: (bytes: Buffer) => void
  readonly #onBoundary: () => void

  constructor(contentType: string, onBytes: (bytes: Buffer) => void, onBoundary: () => void) {
    const boundary = /boundary="?([^";]+)/i.exec(contentType)?.[1]
    this.#boundary = boundary === undefined ? undefined : Buffer.from(`--${boundary}`, 'latin1')
    this.#onBytes = onBytes
    this.#onBoundary = onBoundary
  }

  add(chunk: Buffer): void {
    const boundary = this.#boundary
    if (!boundary) return this.#onBytes(chunk)
    let rest = Buffer.concat([this.tail, chunk])
    for (let at = rest.indexOf(boundary); at >= 0; at = rest.indexOf(boundary)) {
      this.#onBytes(rest.subarray(0, at))
      this.#onBoundary()
      rest = rest.subarray(at + boundary.length)
    }
    const settled = Math.max(rest.length - boundary.length, 0)
    this.#onBytes(rest.subarray(0, settled))
    this.tail = rest.subarray(settled)
  }
}

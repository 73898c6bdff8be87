import { isUtf8 } from 'node:buffer'
import { formDigest, type Digest } from './content-digest.js'
import { fingerprint } from './fingerprint.js'

/** Up to this size, JSON and URL-encoded content is kept until the request ends, to be read as data. */
const MAX_KEPT_BYTES = 1024 * 1024

/** A JSON string, or a number with more digits than JavaScript's can tell apart. */
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]{15,})/g

/** What a client sent as a request's content. */
export interface SentContent {
  readonly digest: string
  /** Whether it was read as data, so that neither spacing nor the order of keys has gone into the digest. */
  readonly isData: boolean
}

/** Hashes a request's content as it arrives. The digests are stored: never change them. */
export class ContentWatch {
  hasEnded = false
  readonly #digest: Digest
  readonly #parse: ((text: string) => unknown) | undefined
  #kept: Buffer = Buffer.alloc(0)
  #size = 0
  #content: SentContent | undefined

  constructor(type: string) {
    this.#digest = formDigest(type)
    if (/^[^;]*json/i.test(type)) this.#parse = parseJson
    else if (/^[^;]*urlencoded/i.test(type)) this.#parse = parseForm
  }

  add(chunk: Buffer): void {
    const start = this.#size
    this.#digest.add(chunk)
    this.#size += chunk.length
    if (!this.#parse || this.#size > MAX_KEPT_BYTES) return
    // One buffer that doubles, since a client can send its content a byte at a time.
    if (this.#size > this.#kept.length)
      this.#kept = Buffer.concat([this.#kept], Math.min(this.#size * 2, MAX_KEPT_BYTES))
    chunk.copy(this.#kept, start)
  }

  content(): SentContent {
    this.#content ??= this.#asData() ?? { digest: this.#digest.value(), isData: false }
    return this.#content
  }

  #asData(): SentContent | undefined {
    const bytes = this.#kept.subarray(0, this.#size)
    if (!this.#parse || this.#size > MAX_KEPT_BYTES || !isUtf8(bytes)) return undefined
    try {
      return { digest: fingerprint(this.#parse(bytes.toString())).digest, isData: true }
    } catch {
      // It is compressed, or not what its type says. Its bytes still tell it from another.
      return undefined
    }
  }
}

function parseJson(text: string): unknown {
  const data: unknown = JSON.parse(text)
  if (!/\d[\d.]{15}/.test(text)) return data
  return JSON.parse(
    text.replace(STRING_OR_LONG_NUMBER, (token, number?: string) => (number ? `{"":"${number}"}` : token)),
  )
}

/** The values stay encoded, as their character set is the parser's to know. Those of one name keep their order. */
function parseForm(text: string): unknown {
  const nameOf = (pair: string): string => pair.split('=', 1)[0] ?? ''
  return text.split('&').sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))
}

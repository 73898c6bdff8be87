import { setImmediate } from '../../time/clock.js'
import type { Outflow } from './outflow.js'
import { bytesOf, cancel, readAtMost, type BodyReader } from './read-chunks.js'
import { withBody } from './web-response.js'
import { heldText } from './runtime-quirks.js'

type Read = ReturnType<BodyReader['read']>

/** A response all of whose body has been read. */
export interface WholeResponse {
  readonly response: Response
  readonly content: Buffer | string
}

/** The body of one attempt's response. It is read in the scope, since its source may query. */
export class ResponseBody {
  readonly #response: Response
  readonly #headers: Headers
  readonly #reader: BodyReader | undefined
  /** The whole body, if it is known without reading. */
  readonly #text: string | undefined
  #readAhead: Read[] = []

  constructor(response: Response) {
    this.#response = response
    // First, since Bun forgets a Blob's type once the body has been touched.
    this.#headers = response.headers
    this.#text = heldText(response)
    this.#reader = this.#text === undefined ? response.body?.getReader() : undefined
  }

  /** `undefined` as soon as it has more than `maxBytes`. */
  async whole(maxBytes: number): Promise<WholeResponse | undefined> {
    if (!this.#reader) {
      const content = this.#text ?? ''
      return Buffer.byteLength(content) > maxBytes ? undefined : { response: this.#response, content }
    }
    const bytes = await readAtMost(this.#reader, maxBytes)
    return bytes && this.#with(bytes)
  }

  /** The response if its body comes in one piece, as that of `Response.json` does. Otherwise it is for `pipeTo`. */
  async wholeIfReady(): Promise<WholeResponse | undefined> {
    const reader = this.#reader
    if (!reader) return this.whole(Infinity)
    const first = await reader.read()
    if (first.done) return this.#with(Buffer.alloc(0))
    const bytes = Buffer.from(bytesOf(first.value))
    const second = reader.read()
    this.#readAhead = [Promise.resolve({ done: false, value: bytes }), second]
    const early = await Promise.race([second, new Promise<void>((resolve) => setImmediate(resolve))])
    return early?.done ? this.#with(bytes) : undefined
  }

  /** The response, with `stream` for its body. */
  streaming(stream: ReadableStream | null): Response {
    return withBody(this.#response, this.#headers, stream)
  }

  async pipeTo(outflow: Outflow): Promise<void> {
    for (;;) {
      const next = await (this.#readAhead.shift() ?? this.#reader?.read())
      if (!next || next.done) return
      await outflow.write(bytesOf(next.value))
    }
  }

  /** To the body's source it is as if the client had gone. */
  cancel(): void {
    cancel(this.#reader)
  }

  #with(bytes: Buffer): WholeResponse {
    return { response: withBody(this.#response, this.#headers, bytes), content: bytes }
  }
}

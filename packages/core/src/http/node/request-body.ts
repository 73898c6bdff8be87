import type { IncomingMessage } from 'node:http'
import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { UnsupportedError } from '../../index.js'
import { sequenceDigest } from '../content-digest.js'
import { fingerprint } from '../fingerprint.js'

/** Watches the part of a request's body that is still a stream when its scope begins. */
export class RequestBody {
  /** The request, and then the stream that a parser has made of it, if there is one. */
  readonly sources: readonly Readable[]
  /** Whether some of the content had been read by then, so that `startDigest` cannot see it. */
  readonly wasRead: boolean
  readonly #req: IncomingMessage
  #unread: (Readable | ReadableStream)[]

  constructor(req: IncomingMessage, parsed: unknown) {
    this.sources = parsed instanceof Readable && parsed !== req ? [req, parsed] : [req]
    const source = this.sources.at(-1)!
    this.wasRead = mayHaveContent(req) && (source.readableDidRead || source.readableEnded)
    this.#req = req
    this.#unread = isReadOut(req) ? [] : [req]
    if (parsed instanceof Readable || parsed instanceof ReadableStream) this.#unread.push(parsed)
  }

  /** Whether an attempt has read from it, so that another would not see the same request. */
  get consumed(): boolean {
    return this.#unread.some(
      (stream) =>
        stream instanceof ReadableStream ||
        stream.readableDidRead ||
        stream.readableEnded ||
        stream.readableFlowing === true,
    )
  }

  /**
   * Starts to hash the bytes that are read from now on, by whomever. The function that it returns reads the rest, and
   * resolves to their digest. There is none if the body was parsed already.
   */
  startDigest(): (() => Promise<string>) | undefined {
    const req = this.#req
    // A stream that a parser has made is the whole body, whereas part of the request has gone into it already.
    const source = this.sources.at(-1)!
    if (!this.#unread.includes(source) || !mayHaveContent(req)) return undefined
    const digest = sequenceDigest(req.headers['content-type'] ?? '')
    // A 'data' listener would set the stream flowing before the handler is there to read it.
    const emit = source.emit.bind(source)
    const digesting = (event: string | symbol, ...args: unknown[]): boolean => {
      if (event === 'data') digest.add(bytesOf(args[0], source))
      return emit(event, ...args)
    }
    source.emit = digesting
    return async () => {
      if (!this.consumed) this.#unread = []
      if (source.readableEnded) return digest.value()
      if (source.destroyed && source !== req) throw destroyedBodyError()
      await finished(source.unpipe().removeAllListeners('readable').resume(), { writable: false })
      return digest.value()
    }
  }
}

function bytesOf(chunk: unknown, source: Readable): Buffer {
  if (Buffer.isBuffer(chunk)) return chunk
  return source.readableObjectMode
    ? Buffer.from(fingerprint(chunk).digest)
    : Buffer.from(chunk as string, source.readableEncoding!)
}

function destroyedBodyError(): Error {
  return new UnsupportedError(
    "The request's body was destroyed before its end, so its Idempotency-Key could not tell it from another, and " +
      'nothing was saved. Read the body to its end, or leave the rest of it unread.',
  )
}

function isReadOut(req: IncomingMessage): boolean {
  return req.readableEnded || (req.readableDidRead && req.complete && req.readableLength === 0)
}

function mayHaveContent({ headers, httpVersionMajor }: IncomingMessage): boolean {
  const length = headers['content-length']
  return length === undefined ? 'transfer-encoding' in headers || httpVersionMajor > 1 : Number(length) > 0
}

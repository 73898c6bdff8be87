import type { IncomingMessage } from 'node:http'
import { IdempotencyMismatchError, type IdempotencyKey, type ScopeOptions } from '../index.js'
import type { Exchange } from './exchange.js'
import { digest, fingerprint, type Fingerprint } from './fingerprint.js'
import { RequestRefusedError } from './http-error.js'
import { readIdempotencyKey } from './idempotency-key.js'
import type { RequestBody } from './request-body.js'
import type { RequestOptions } from './request-options.js'
import { sentContent } from './sent-content.js'

/**
 * What is stored with a response about its request, besides the key's fingerprint. The fingerprints stay as the first
 * release made them, so that all releases replay each other's keys. Rows of that release have only `bodyDigest`.
 */
export interface RequestMarks {
  /** Of the part of the body that was still a stream, and so could not be in the fingerprint. */
  readonly bodyDigest: string | null
  /** Of the content as the client sent it. */
  readonly sentDigest?: string | undefined
  /** Whether the fingerprint and `bodyDigest` may have missed some of the content. */
  readonly isPartlySeen?: boolean | undefined
  /** Of the method and URL. For a key that was computed from the request, that is without the query. */
  readonly endpoint?: string | undefined
  /** Of what else chose the route. */
  readonly variant?: string | undefined
}

/** A request's idempotency key, and what tells whether a stored response is this request's. */
export class RequestIdentity<Request extends object> {
  readonly key: ScopeOptions['idempotencyKey']
  readonly #req: IncomingMessage
  readonly #digestBody: (() => Promise<string>) | undefined
  readonly #isByContent: boolean = false
  readonly #isWhole: (isWatched: boolean) => boolean = () => true
  readonly #endpoint: string | undefined
  readonly #variant: string | undefined

  constructor(options: RequestOptions<Request>, exchange: Exchange<Request>, content: RequestBody) {
    const { request, req, url, uploads, variant } = exchange
    const { idempotency, idempotencyKey, readOnly } = options
    const sent = idempotency && !readOnly ? readIdempotencyKey(idempotency, request, req) : undefined
    this.#req = req
    this.key = idempotencyKey
    if (sent) {
      const { body } = request as { body?: unknown }
      const parsed = fingerprint([req.method, url, body, uploads])
      // Middleware may put something new into each request's body, such as an id or the name of a file on disk.
      const key = { ...sent, fingerprint: parsed.digest, isSameAs: (stored: unknown) => this.#wasSentAgain(stored) }
      this.key = key
      this.#endpoint = digest(`${req.method} ${url}`)
      this.#isByContent = true
      this.#digestBody = content.startDigest()
      if (content.wasRead) this.#isWhole = judgeParsed(req, body, parsed)
    } else if (hasDefaultFingerprint(idempotencyKey)) {
      // Not the query or the body, which a webhook's sender may change when it delivers again.
      this.#endpoint = digest(`${req.method} ${url.replace(/^https?:\/\/[^/?]*|\?.*/gis, '')}`)
    }
    if (variant !== undefined && this.#endpoint) this.#variant = fingerprint(variant).digest
  }

  /** Reads what is left of the body. */
  async marks(): Promise<RequestMarks> {
    const route = {
      ...(this.#endpoint && { endpoint: this.#endpoint }),
      ...(this.#variant && { variant: this.#variant }),
    }
    if (!this.#isByContent) return { bodyDigest: null, ...route }
    const bodyDigest = (await this.#digestBody?.()) ?? null
    const sent = sentContent(this.#req)
    const isPartlySeen = !this.#isWhole(sent !== undefined)
    return { bodyDigest, ...route, ...(sent && { sentDigest: sent.digest }), isPartlySeen }
  }

  /** Throws an error with status 422 unless `stored` is of the same request. */
  async check(stored: RequestMarks, scopeName: string): Promise<void> {
    const own = await this.marks()
    const differs = (mark: 'endpoint' | 'variant'): boolean =>
      own[mark] !== undefined && stored[mark] !== undefined && own[mark] !== stored[mark]
    if (differs('endpoint') || differs('variant')) throw new IdempotencyMismatchError(scopeName)

    const areBothWatched = own.sentDigest !== undefined && stored.sentDigest !== undefined
    if (areBothWatched && own.sentDigest === stored.sentDigest) return
    // Middleware may have taken something out of the body, so content that was read as data decides by itself.
    const differsAsData = areBothWatched && sentContent(this.#req)?.isData
    if (differsAsData || own.bodyDigest !== stored.bodyDigest) throw new IdempotencyMismatchError(scopeName)
    if (stored.isPartlySeen === undefined || !(own.isPartlySeen || stored.isPartlySeen)) return
    throw areBothWatched ? new IdempotencyMismatchError(scopeName) : unseenBodyError()
  }

  #wasSentAgain(stored: unknown): boolean {
    const { endpoint, sentDigest } = Object(stored) as Partial<RequestMarks>
    return endpoint === this.#endpoint && sentDigest !== undefined && sentDigest === sentContent(this.#req)?.digest
  }
}

/**
 * Whether what a parser has left on the request is all of its content. Where the bytes were watched they can decide, so
 * only the plainest cases count. Where they were not, so does whatever shows no gap.
 */
function judgeParsed(req: IncomingMessage, body: unknown, parsed: Fingerprint): (isWatched: boolean) => boolean {
  const type = req.headers['content-type'] ?? ''
  const isRaw = typeof body === 'string' || ArrayBuffer.isView(body)
  // Express 4's parsers leave `{}` for a type that is not theirs.
  const isEmpty = body === undefined || (typeof body === 'object' && body !== null && !isRaw && hasNoKeys(body))
  if (/^\s*multipart\//i.test(type)) return (isWatched) => !isWatched && parsed.hasBytes
  if (parsed.hasGap) return () => false
  if (isEmpty) return () => /json/i.test(type) && req.headers['content-length'] === '2'
  return (isWatched) => !isWatched || isRaw || /json|urlencoded/i.test(type)
}

function hasNoKeys(value: object): boolean {
  return !(Symbol.iterator in value) && Object.keys(value).length === 0
}

function hasDefaultFingerprint(key: string | boolean | IdempotencyKey | undefined): boolean {
  return typeof key === 'string' || (typeof key === 'object' && key?.fingerprint === undefined)
}

function unseenBodyError(): Error {
  return new RequestRefusedError(
    422,
    'TXSCOPE_IDEMPOTENCY_MISMATCH',
    'This Idempotency-Key was used for a request that has been carried out. The server cannot tell whether this is ' +
      'the same one, because other middleware has read its body. Nothing was done again.',
  )
}

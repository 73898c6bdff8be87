import { IdempotencyMismatchError, type IdempotencyKey, type ScopeOptions } from '../index.js'
import { digest, fingerprint } from './fingerprint.js'
import { readIdempotencyKey } from './idempotency-key.js'
import type { RequestContent, RequestFacts } from './request-facts.js'
import type { RequestOptions } from './request-options.js'
import { RequestRefusedError } from './request-refused-error.js'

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
export class RequestIdentity<Request> {
  readonly key: ScopeOptions['idempotencyKey']
  /** Only of a request whose key came in its header. */
  readonly #content: RequestContent | undefined
  readonly #isWhole: (isWatched: boolean) => boolean = () => true
  readonly #endpoint: string | undefined
  readonly #variant: string | undefined

  constructor({ idempotency, idempotencyKey, readOnly }: RequestOptions<Request>, facts: RequestFacts<Request>) {
    const { request, method, keyHeader, variant } = facts
    const sent = idempotency && !readOnly ? readIdempotencyKey(idempotency, request, method, keyHeader) : undefined
    this.key = idempotencyKey
    if (sent) {
      const url = facts.url()
      const content = facts.content()
      const parsed = fingerprint([method, url, content.body, content.uploads])
      // Middleware may put something new into each request's body, such as an id or the name of a file on disk.
      const key = { ...sent, fingerprint: parsed.digest, isSameAs: (stored: unknown) => this.#wasSentAgain(stored) }
      this.key = key
      this.#endpoint = digest(`${method} ${url}`)
      this.#content = content
      this.#isWhole = content.judge(parsed)
    } else if (hasDefaultFingerprint(idempotencyKey)) {
      // Not the query or the body, which a webhook's sender may change when it delivers again.
      this.#endpoint = digest(`${method} ${facts.url().replace(/^https?:\/\/[^/?]*|\?.*/gis, '')}`)
    }
    if (variant !== undefined && this.#endpoint) this.#variant = fingerprint(variant).digest
  }

  /** Reads what is left of the body. */
  async marks(): Promise<RequestMarks> {
    const route = {
      ...(this.#endpoint && { endpoint: this.#endpoint }),
      ...(this.#variant && { variant: this.#variant }),
    }
    if (!this.#content) return { bodyDigest: null, ...route }
    const bodyDigest = (await this.#content.digestRest?.()) ?? null
    const sent = this.#content.sent()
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
    const differsAsData = areBothWatched && this.#content?.sent()?.isData
    if (differsAsData || own.bodyDigest !== stored.bodyDigest) throw new IdempotencyMismatchError(scopeName)
    if (stored.isPartlySeen === undefined || !(own.isPartlySeen || stored.isPartlySeen)) return
    throw areBothWatched ? new IdempotencyMismatchError(scopeName) : unseenBodyError()
  }

  #wasSentAgain(stored: unknown): boolean {
    const { endpoint, sentDigest } = Object(stored) as Partial<RequestMarks>
    return endpoint === this.#endpoint && sentDigest !== undefined && sentDigest === this.#content?.sent()?.digest
  }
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

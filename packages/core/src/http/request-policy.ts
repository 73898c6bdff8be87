import { randomUUID } from 'node:crypto'
import { LimitExceededError, TransactionClosedError, type ScopeOptions, type Transaction } from '../index.js'
import type { Aborter } from '../time/aborter.js'
import { warnOnce } from '../warn.js'
import type { RequestFacts } from './request-facts.js'
import { RequestIdentity } from './request-identity.js'
import type { RequestOptions } from './request-options.js'
import { isRedirect } from './statuses.js'
import { headersToStore, toReplay, type HeldResponse, type StoredResponse } from './stored-response.js'

const MAX_RESPONSE_BYTES = 16 * 1024 * 1024

const KEPT_ON_ERROR = /^(access-control-.*|vary|allow|www-authenticate|retry-after)$/

/** A whole response, and the headers that middleware had set before the scope. */
export interface Answer {
  readonly response: HeldResponse
  readonly headersBefore: HeldResponse['headers']
}

/** What is decided about one request in the same way for every framework: its scope, what commits, and what is stored. */
export class RequestPolicy<Request> {
  readonly scopeOptions: ScopeOptions & { readonly name: string }
  readonly commitWhen: (status: number) => boolean
  readonly maxResponseBytes: number
  /** Whether the response may leave before COMMIT. */
  readonly mayStream: boolean
  readonly #identity: RequestIdentity<Request>
  /** Of the response that the latest attempt stored. */
  #storedId: string | undefined
  #hasCommittedThrow = false

  /** Throws an error with status 400 if the request's `Idempotency-Key` is unusable. */
  constructor(options: RequestOptions<Request>, facts: RequestFacts<Request>) {
    const { commitWhen, maxResponseBytes, idempotency, ...scopeOptions } = options
    this.#identity = new RequestIdentity(options, facts)
    // On Node 20, a spread that is followed by new keys is many times slower.
    this.scopeOptions = Object.assign(scopeOptions, {
      propagation: options.propagation ?? 'required',
      // Back-pressure goes by name, and passes over 'handler'. A raw URL would make a new name for every id.
      name: options.name ?? (facts.route === undefined ? 'handler' : `${facts.method} ${facts.route}`),
      idempotencyKey: this.#identity.key,
      // The result is the response, which has a limit of its own.
      maxResultBytes: options.maxResultBytes ?? Infinity,
    })
    this.commitWhen = commitWhen ?? isBelow400
    this.maxResponseBytes = maxResponseBytes ?? MAX_RESPONSE_BYTES
    this.mayStream = options.readOnly === true
  }

  /** Whether the handler threw, and `commitOn` had its work committed all the same. */
  get hasCommittedThrow(): boolean {
    return this.#hasCommittedThrow
  }

  /** The scope's options, with `aborter` in place of a signal. */
  abortedBy(aborter: Aborter): ScopeOptions {
    return Object.assign({}, this.scopeOptions, { signal: aborter as unknown as AbortSignal })
  }

  /** Ends an attempt that has answered. Gives the scope's result, which is the response if a key is to store it. */
  conclude(tx: Transaction, status: number, answer: () => Answer): Promise<StoredResponse> | undefined {
    const { key } = this.#identity
    this.#storedId = undefined
    if (!this.commitWhen(status)) tx.setRollbackOnly()
    else if (key && key !== true) return this.#store(answer())
    return undefined
  }

  /** Call it when the handler has thrown. `tx` is `undefined` if its scope has ended. */
  noteThrow(tx: Transaction | undefined, error: unknown): void {
    tx?.afterCommit(() => {
      this.#hasCommittedThrow = true
    })
    const { name, readOnly, commitOn } = this.scopeOptions
    if (readOnly || commitOn || !isRedirect(error)) return
    tx?.afterRollback(() =>
      warnOnce(
        'TXSCOPE_REDIRECT_ROLLED_BACK',
        `Scope "${name}" was rolled back because its handler threw a redirect, which its client takes for success. ` +
          'Return the redirect, or give the scope a commitOn that says whether this one commits.',
      ),
    )
  }

  /** Whether the scope's result is the latest attempt's answer, and not one that a key had stored before. */
  isOwn(result: StoredResponse | undefined): boolean {
    return result?.id === this.#storedId
  }

  /** A stored response as it is sent again. Throws an error with status 422 if it is another request's. */
  async replayOf(stored: StoredResponse | undefined): Promise<StoredResponse> {
    const replay = toReplay(stored)
    await this.#identity.check(replay, this.scopeOptions.name)
    return replay
  }

  /** What ends the scope of a request whose client has gone, or has had its answer from somebody else. */
  nobodyWaitsError(): Error {
    return new TransactionClosedError(
      `Scope "${this.scopeOptions.name}" was rolled back because its client no longer waits for the response.`,
    )
  }

  async #store({ response, headersBefore }: Answer): Promise<StoredResponse> {
    const id = randomUUID()
    this.#storedId = id
    const marks = await this.#identity.marks()
    return { ...response, ...headersToStore(response.headers, headersBefore), id, ...marks }
  }
}

/**
 * Whether a header that the handler set should stay on the error response after a rollback, as CORS headers and `Vary`
 * do. Give `name` in lower case.
 */
export function isKeptOnError(name: string): boolean {
  return KEPT_ON_ERROR.test(name)
}

export function responseTooLargeError(maxBytes: number): Error {
  return new LimitExceededError(
    `The response is larger than the ${maxBytes} bytes that can be held until COMMIT, so nothing was saved. ` +
      'Raise maxResponseBytes, or make the scope readOnly, which streams.',
  )
}

export function isBelow400(status: number): boolean {
  return status < 400
}

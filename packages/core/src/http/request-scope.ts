import { randomUUID } from 'node:crypto'
import type { OutgoingHttpHeaders } from 'node:http'
import { engineOf } from '../driver/index.js'
import { TransactionClosedError, type ScopeOptions, type Transaction, type TransactionManager } from '../index.js'
import type { Scope } from '../transaction/scope.js'
import { warnOnce } from '../warn.js'
import type { Checkpoint, Exchange, HeldResponse } from './exchange.js'
import { sendResponse, setHeaders, takeResponse } from './held-response.js'
import { RequestBody } from './request-body.js'
import { checkpointRequest } from './request-checkpoint.js'
import { RequestIdentity } from './request-identity.js'
import type { RequestOptions } from './request-options.js'
import { copyHeaders } from './response-checkpoint.js'
import { ResponseHolder } from './response-holder.js'
import { checkpointSession } from './session-checkpoint.js'
import { headersToStore, toReplay, type StoredResponse } from './stored-response.js'

const MAX_RESPONSE_BYTES = 16 * 1024 * 1024

/** Headers that say nothing of work that was rolled back, and that a client needs on an error as well. */
const KEPT_ON_ERROR = /^(access-control-.*|vary|allow|www-authenticate|retry-after)$/

/** The request and response as the first attempt found them. */
interface Before {
  readonly headers: OutgoingHttpHeaders
  readonly framework: Checkpoint | undefined
  readonly restoreRequest: () => void
  readonly restoreSession: (() => void) | undefined
}

/** One request, from its options to the release of its response. */
export class RequestScope<Request extends object> {
  readonly #txm: TransactionManager
  readonly #exchange: Exchange<Request>
  readonly #options: ScopeOptions & { readonly name: string }
  readonly #commitWhen: (status: number) => boolean
  readonly #aborter = new AbortController()
  readonly #holder: ResponseHolder
  readonly #body: RequestBody
  readonly #identity: RequestIdentity<Request>
  #before: Before | undefined
  #answer: { id: string; response: HeldResponse } | undefined
  #nobodyWaits: Error | undefined
  #isTakenOver = false

  constructor(txm: TransactionManager, options: RequestOptions<Request>, exchange: Exchange<Request>) {
    const { commitWhen, maxResponseBytes = MAX_RESPONSE_BYTES, idempotency, ...scopeOptions } = options
    const { request, req, res, route } = exchange
    this.#body = new RequestBody(req, (request as { body?: unknown }).body)
    this.#identity = new RequestIdentity(options, exchange, this.#body)
    this.#txm = txm
    this.#exchange = exchange
    this.#options = {
      ...scopeOptions,
      propagation: options.propagation ?? 'required',
      // Back-pressure goes by name, and passes over 'handler'. A raw URL would make a new name for every id.
      name: options.name ?? (route === undefined ? 'handler' : `${req.method} ${route}`),
      idempotencyKey: this.#identity.key,
      // The result is the response, which has a limit of its own.
      maxResultBytes: options.maxResultBytes ?? Infinity,
    }
    this.#commitWhen = commitWhen ?? ((status) => status < 400)
    this.#holder = new ResponseHolder({
      sources: this.#body.sources,
      res,
      mayStream: options.readOnly === true,
      maxBytes: maxResponseBytes,
      abort: (error) => this.#aborter.abort(error),
      commitWhen: this.#commitWhen,
      onTakenOver: (keepsHead) => this.#standAside(keepsHead),
    })
  }

  get bodyConsumed(): boolean {
    return this.#body.consumed
  }

  /** Whether the handler threw `error`, or passed it on. */
  isHandlersError(error: unknown): boolean {
    return this.#holder.latest?.answeredWith(error) === true
  }

  /** Undoes what the attempt did to the session, which would otherwise be saved although the work was not. */
  putSessionBack(): void {
    const before = this.#before
    if (before?.restoreSession) return before.restoreSession()
    if (!before || !this.#holder.latest?.buffer.hasEnded || !('sessionID' in this.#exchange.request)) return
    warnOnce(
      'TXSCOPE_SESSION_IN_SCOPE',
      `Scope "${this.#options.name}" has the session middleware inside it, so the session was saved for work that ` +
        'was then rolled back. Unless its store uses txm.pool, put the session middleware before transactional().',
    )
  }

  async run(): Promise<void> {
    const { res } = this.#exchange
    const signals = [this.#options.signal, this.#exchange.signal].filter((signal) => signal !== undefined)
    const onClose = (): void => this.#giveUp()
    const onAbort = (): void => this.#aborter.abort(signals.find(({ aborted }) => aborted)?.reason)
    const onOuterLost = (): void => {
      this.#giveUp()
      this.#holder.release()
    }
    const outerLost = this.#holder.parent?.discarded
    outerLost?.addEventListener('abort', onOuterLost)
    res.once('close', onClose)
    for (const signal of signals) signal.addEventListener('abort', onAbort)
    if (signals.some(({ aborted }) => aborted)) onAbort()
    if (this.#clientHasGone()) this.#giveUp()
    let replay: StoredResponse | undefined
    try {
      const result = await this.#txm.run({ ...this.#options, signal: this.#aborter.signal }, (tx) => this.#attempt(tx))
      if (!this.#answer || result?.id !== this.#answer.id) replay = await this.#checkReplay(result)
    } catch (error) {
      if (this.#isTakenOver) return
      this.#releaseForError()
      if (this.#nobodyWaits && error === this.#nobodyWaits) return this.putSessionBack()
      throw error
    } finally {
      outerLost?.removeEventListener('abort', onOuterLost)
      res.off('close', onClose)
      for (const signal of signals) signal.removeEventListener('abort', onAbort)
    }
    if (this.#isTakenOver) return
    if (replay) this.#undo()
    this.#holder.release()
    if (replay && res.headersSent) return
    for (const name of replay?.removedHeaders ?? []) {
      res.removeHeader(name)
      this.#exchange.removeHeader?.(name)
    }
    const response = replay ?? this.#answer!.response
    if (!this.#exchange.send?.(response, replay ? 'replay' : 'handler')) sendResponse(res, response)
  }

  async #attempt(tx: Transaction): Promise<StoredResponse> {
    const before = this.#prepare()
    const attempt = this.#holder.startAttempt(engineOf(this.#txm).router.scope() as Scope, tx.signal)
    try {
      await attempt.complete(() => this.#exchange.handle(attempt))
    } finally {
      if (this.#body.consumed) attempt.forbidRetry()
    }
    // A request that waits behind another on its connection gets no 'close'.
    if (this.#clientHasGone()) this.#giveUp()
    this.#aborter.signal.throwIfAborted()

    const form = this.#exchange.form?.()
    const response = { ...takeResponse(this.#exchange.res, attempt.buffer), ...(form && { form }) }
    const commits = this.#commitWhen(response.status)
    if (!commits) tx.setRollbackOnly()
    const id = randomUUID()
    this.#answer = { id, response }
    const marks = commits ? await this.#identity.marks() : { bodyDigest: null }
    return { ...response, ...headersToStore(response.headers, before.headers), id, ...marks }
  }

  /** Notes how the first attempt finds the request, or puts it back to that. */
  #prepare(): Before {
    const exchange = this.#exchange
    if (this.#before) {
      this.#undo()
      this.#before.restoreRequest()
      this.#before.framework?.restoreRequest?.()
      return this.#before
    }
    // Something outside has answered while this request waited for its turn.
    if (exchange.res.headersSent) this.#giveUp()
    this.#aborter.signal.throwIfAborted()
    this.#holder.install()
    this.#before = {
      headers: copyHeaders(this.#headers()),
      framework: exchange.checkpoint?.(),
      restoreRequest: this.#options.retry === false ? () => {} : checkpointRequest(exchange.request),
      restoreSession: checkpointSession(exchange.request),
    }
    return this.#before
  }

  async #checkReplay(stored: StoredResponse): Promise<StoredResponse> {
    const replay = toReplay(stored)
    await this.#identity.check(stored, this.#options.name)
    return replay
  }

  /** Leaves the response to the error handler, with no trace of an answer that did not come true. */
  #releaseForError(): void {
    const { res } = this.#exchange
    const attempt = this.#holder.latest
    if (this.#holder.hasStreamed) {
      this.#discard()
      this.#holder.release()
      // Only a broken connection tells the client that what it has got is not whole.
      res.destroy()
      return
    }
    // `res.status(401).set(…); throw error` describes the error, and is kept.
    const describesError = attempt?.buffer.progress === 'blank' && res.statusCode >= 400
    const kept = Object.entries(this.#headers()).filter(([name]) => KEPT_ON_ERROR.test(name))
    if (describesError) attempt.discard()
    else this.#discard()
    this.#holder.release()
    if (attempt && !res.headersSent) setHeaders(res, Object.fromEntries(kept))
  }

  #standAside(keepsHead: boolean): void {
    this.#isTakenOver = true
    if (!keepsHead) this.#undo()
    this.#giveUp()
    this.#exchange.standAside?.(keepsHead)
  }

  /** For an attempt whose place another attempt or answer takes. */
  #undo(): void {
    this.putSessionBack()
    this.#discard()
  }

  #discard(): void {
    this.#answer = undefined
    this.#holder.discard()
    this.#before?.framework?.restoreResponse?.()
  }

  #headers(): OutgoingHttpHeaders {
    return this.#exchange.headers?.() ?? this.#exchange.res.getHeaders()
  }

  #clientHasGone(): boolean {
    const { req, res } = this.#exchange
    return res.destroyed || req.socket.destroyed
  }

  #giveUp(): void {
    this.#nobodyWaits ??= new TransactionClosedError(
      `Scope "${this.#options.name}" was rolled back because its client no longer waits for the response.`,
    )
    this.#aborter.abort(this.#nobodyWaits)
  }
}

import type { OutgoingHttpHeaders } from 'node:http'
import { engineOf } from '../../driver/index.js'
import type { ScopeOptions, Transaction, TransactionManager } from '../../index.js'
import { Aborter } from '../../time/aborter.js'
import type { Scope } from '../../transaction/scope.js'
import { warnOnce } from '../../warn.js'
import type { RequestOptions } from '../request-options.js'
import { isKeptOnError, RequestPolicy } from '../request-policy.js'
import type { HeldResponse, StoredResponse } from '../stored-response.js'
import type { Checkpoint, Exchange } from './exchange.js'
import { sendResponse, setHeaders, takeResponse } from './held-response.js'
import { nodeFacts } from './node-facts.js'
import { RequestBody } from './request-body.js'
import { checkpointRequest } from './request-checkpoint.js'
import { copyHeaders } from './response-checkpoint.js'
import { ResponseHolder } from './response-holder.js'
import { checkpointSession } from './session-checkpoint.js'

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
  readonly #policy: RequestPolicy<Request>
  readonly #aborter = new Aborter()
  readonly #holder: ResponseHolder
  readonly #body: RequestBody
  #before: Before | undefined
  #answer: HeldResponse | undefined
  #nobodyWaits: Error | undefined
  #isTakenOver = false

  constructor(txm: TransactionManager, options: RequestOptions<Request>, exchange: Exchange<Request>) {
    const { request, req, res } = exchange
    this.#body = new RequestBody(req, (request as { body?: unknown }).body)
    this.#policy = new RequestPolicy(options, nodeFacts(exchange, this.#body))
    this.#txm = txm
    this.#exchange = exchange
    this.#options = this.#policy.scopeOptions
    this.#holder = new ResponseHolder({
      sources: this.#body.sources,
      res,
      mayStream: this.#policy.mayStream,
      maxBytes: this.#policy.maxResponseBytes,
      abort: (error) => this.#aborter.abort(error),
      commitWhen: this.#policy.commitWhen,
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
      const result = await this.#txm.run(this.#policy.abortedBy(this.#aborter), (tx) => this.#attempt(tx))
      if (!this.#answer || !this.#policy.isOwn(result)) replay = await this.#policy.replayOf(result)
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
    const response = replay ?? this.#answer!
    if (!this.#exchange.send?.(response, replay ? 'replay' : 'handler')) sendResponse(res, response)
  }

  async #attempt(tx: Transaction): Promise<StoredResponse | undefined> {
    const before = this.#prepare()
    const scope = engineOf(this.#txm).router.scope() as Scope
    const attempt = this.#holder.startAttempt(scope)
    try {
      await attempt.complete(() => this.#exchange.handle(attempt))
    } catch (error) {
      this.#policy.noteThrow(scope.isOpen ? tx : undefined, error)
      throw error
    } finally {
      if (this.#body.consumed) attempt.forbidRetry()
    }
    // A request that waits behind another on its connection gets no 'close'.
    if (this.#clientHasGone()) this.#giveUp()
    this.#aborter.throwIfAborted()

    const form = this.#exchange.form?.()
    const response = Object.assign(takeResponse(this.#exchange.res, attempt.buffer), form && { form })
    this.#answer = response
    return this.#policy.conclude(tx, response.status, () => ({ response, headersBefore: before.headers }))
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
    this.#aborter.throwIfAborted()
    this.#holder.install()
    this.#before = {
      headers: copyHeaders(this.#headers()),
      framework: exchange.checkpoint?.(),
      restoreRequest: this.#options.retry === false ? () => {} : checkpointRequest(exchange.request),
      restoreSession: checkpointSession(exchange.request),
    }
    return this.#before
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
    const kept = Object.entries(this.#headers()).filter(([name]) => isKeptOnError(name))
    // So do the headers of a handler whose work `commitOn` has saved.
    if (describesError || (attempt?.buffer.progress === 'blank' && this.#policy.hasCommittedThrow)) attempt.discard()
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
    this.#nobodyWaits ??= this.#policy.nobodyWaitsError()
    this.#aborter.abort(this.#nobodyWaits)
  }
}

import { engineOf } from '../../driver/index.js'
import type { Transaction, TransactionManager } from '../../index.js'
import { Aborter } from '../../time/aborter.js'
import { checkpointProperties } from '../checkpoint-properties.js'
import { responseTooLargeError, type RequestPolicy } from '../request-policy.js'
import type { StoredResponse } from '../stored-response.js'
import type { KeptBody } from './kept-body.js'
import { Outflow } from './outflow.js'
import { ResponseBody } from './response-body.js'
import type { WebExchange, WebOutcome } from './web-exchange.js'
import { checkResponse, fromStored, headerRecord, toHeld } from './web-response.js'

/** One web request's scope, from its first attempt to the release of its response. */
export class WebScope<Context> {
  /** Whether an attempt has used up the request's body, so that it could not be run again. */
  bodyConsumed = false
  readonly #txm: TransactionManager
  readonly #exchange: WebExchange<Context>
  readonly #policy: RequestPolicy<Context>
  readonly #kept: KeptBody | undefined
  readonly #aborter = new Aborter()
  #restoreRequest: (() => void) | undefined
  /** Of the latest attempt. */
  #body: ResponseBody | undefined
  #answer: Response | undefined
  #outflow: Outflow | undefined
  #answerEarly: ((outcome: WebOutcome) => void) | undefined
  #nobodyWaits: Error | undefined
  #hasFailed = false

  constructor(
    txm: TransactionManager,
    exchange: WebExchange<Context>,
    policy: RequestPolicy<Context>,
    kept: KeptBody | undefined,
  ) {
    this.#txm = txm
    this.#exchange = exchange
    this.#policy = policy
    this.#kept = kept
  }

  /** Settles when the scope has ended, or sooner if its response streams. A later failure goes to that stream. */
  run(): Promise<WebOutcome> {
    if (!this.#policy.mayStream) return this.#transact()
    return new Promise((resolve, reject) => {
      this.#answerEarly = resolve
      this.#transact().then(resolve, reject)
    })
  }

  /** Rolls back at once, unless COMMIT has been sent. */
  giveUp(): void {
    this.#nobodyWaits ??= this.#policy.nobodyWaitsError()
    this.#aborter.abort(this.#nobodyWaits)
  }

  async #transact(): Promise<WebOutcome> {
    const { signal: client } = this.#exchange.request
    const { signal: own } = this.#policy.scopeOptions
    const onGone = (): void => this.giveUp()
    const onAbort = (): void => this.#aborter.abort(own?.reason)
    client.addEventListener('abort', onGone)
    own?.addEventListener('abort', onAbort)
    if (own?.aborted) onAbort()
    if (client.aborted) onGone()
    try {
      const result = await this.#txm.run(this.#policy.abortedBy(this.#aborter), (tx) => this.#attempt(tx))
      this.#outflow?.close()
      if (this.#answer && this.#policy.isOwn(result)) return { kind: 'answered', response: this.#answer }
      const stored = await this.#policy.replayOf(result)
      return { kind: 'replayed', response: fromStored(stored, this.#exchange.headersBefore?.() ?? []) }
    } catch (error) {
      this.#hasFailed = true
      this.#outflow?.fail(error)
      this.#body?.cancel()
      if (this.#nobodyWaits && error === this.#nobodyWaits) return { kind: 'abandoned' }
      throw error
    } finally {
      client.removeEventListener('abort', onGone)
      own?.removeEventListener('abort', onAbort)
    }
  }

  async #attempt(tx: Transaction): Promise<StoredResponse | undefined> {
    const exchange = this.#exchange
    const scope = engineOf(this.#txm).router.scope()!
    const attempt = { forbidRetry: (): void => scope.forbidRetry() }
    const wasUsed = !this.#kept && exchange.request.bodyUsed
    this.#startClean()
    try {
      const body = new ResponseBody(checkResponse(await exchange.handle(attempt)))
      this.#body = body
      if (this.#hasFailed) return void body.cancel()
      if (!this.#policy.mayStream) return await this.#hold(tx, body)
      return await this.#holdOrStream(tx, body, attempt.forbidRetry)
    } catch (error) {
      this.#policy.noteThrow(scope.isOpen ? tx : undefined, error)
      throw error
    } finally {
      this.bodyConsumed ||= this.#kept ? this.#kept.isTakenAway : !wasUsed && exchange.request.bodyUsed
      if (this.bodyConsumed) scope.forbidRetry()
    }
  }

  /** Notes how the first attempt finds the request, or puts it back to that. */
  #startClean(): void {
    this.#body?.cancel()
    this.#body = undefined
    this.#answer = undefined
    this.#kept?.rewind()
    if (this.#restoreRequest) this.#restoreRequest()
    else this.#restoreRequest = checkpointProperties(this.#exchange.request)
  }

  async #hold(tx: Transaction, body: ResponseBody): Promise<StoredResponse | undefined> {
    const { maxResponseBytes } = this.#policy
    const whole = await body.whole(maxResponseBytes)
    // By the signal, so that no `commitOn` can accept it.
    if (!whole) this.#aborter.abort(responseTooLargeError(maxResponseBytes))
    if (!whole || this.#hasFailed) throw this.#aborter.reason
    const { response, content } = whole
    this.#answerWith(response)
    return this.#policy.conclude(tx, response.status, () => ({
      response: toHeld(response, typeof content === 'string' ? Buffer.from(content) : content),
      headersBefore: headerRecord(this.#exchange.headersBefore?.() ?? []),
    }))
  }

  /** A `readOnly` scope has no key, and so no result. */
  async #holdOrStream(tx: Transaction, body: ResponseBody, forbidRetry: () => void): Promise<undefined> {
    const whole = await body.wholeIfReady()
    if (this.#hasFailed) return
    const isHead = this.#exchange.request.method === 'HEAD'
    // Nobody would read the answer to a HEAD, and the scope would wait for that.
    const outflow = whole || isHead ? undefined : new Outflow(() => this.giveUp())
    const response = whole?.response ?? body.streaming(outflow?.stream ?? null)
    this.#answerWith(response)
    if (outflow) {
      forbidRetry()
      this.#outflow = outflow
      this.#answerEarly?.({ kind: 'answered', response })
      await body.pipeTo(outflow)
    } else if (!whole) body.cancel()
    if (!this.#policy.commitWhen(response.status)) tx.setRollbackOnly()
  }

  #answerWith(response: Response): void {
    this.#answer = response
    this.#exchange.hold?.(response)
  }
}

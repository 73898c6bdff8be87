import type { Context, Handler, Next } from 'hono'
import { routePath } from 'hono/route'
import {
  errorResponse,
  isKeptOnError,
  type HttpError,
  type WebAttempt,
  type WebExchange,
  type WebOutcome,
} from 'txscope/http'
import { ContextCheckpoint, dropResponse, hasHeader, headOf, type Head } from './context-checkpoint.js'
import {
  guardContext,
  isIn,
  newAttempt,
  runIn,
  watchContext,
  type ContextWatcher,
  type GuardedAttempt,
} from './context-guard.js'

/**
 * What `app.onError` gets for an error of txscope or of the database. Like Hono's `HTTPException`, it has
 * `getResponse()`.
 */
export interface HonoHttpError extends HttpError {
  /** Returns the default response: the error's status and headers, and its message as text. */
  getResponse(): Response
}

/** The status that proxies log for a client that has gone. Nobody receives it. */
const CLIENT_CLOSED_REQUEST = 499

/** One Hono request on its way through `transactional`. */
export class HonoExchange implements WebExchange<Context>, ContextWatcher {
  readonly context: Context
  readonly request: Request
  readonly route: string | undefined
  readonly canRetry: boolean
  readonly #next: Next
  readonly #handler: Handler
  #stage: 'in-scope' | 'taken-over' | 'finished' = 'in-scope'
  #giveWay: ((status: number) => boolean) | undefined
  #checkpoint: ContextCheckpoint | undefined
  #attempt: GuardedAttempt | undefined
  #hasAnswered = false
  /** The response that middleware in front was given. Its scope is still open if it streams. */
  #released: Response | undefined
  /** An error from behind `next()`, which Hono has answered already, and the head as the error handler found it. */
  #caught: { readonly error: Error; readonly head: Head } | undefined

  constructor(c: Context, next: Next, handler: Handler | undefined) {
    const pattern = routePath(c)
    this.context = c
    this.request = c.req.raw
    // Behind a wildcard, middleware stands for many routes.
    this.route = handler || !pattern.endsWith('*') ? pattern : undefined
    this.canRetry = handler !== undefined
    this.#next = next
    this.#handler = handler ?? passOn
  }

  watch(giveWay: (status: number) => boolean): void {
    this.#giveWay = giveWay
    watchContext(this.context, this)
  }

  async cachedContent(): Promise<{ bytes: ArrayBuffer; type: string } | undefined> {
    const { req } = this.context
    const [first] = Object.keys(req.bodyCache)
    if (first === undefined) return undefined
    if (first !== 'formData') return { bytes: await req.arrayBuffer(), type: req.header('content-type') ?? '' }
    // Hono 4 has kept only the parsed form. Encoded again, it has a boundary of its own.
    const encoded = new Response(await req.formData())
    const type = encoded.headers.get('content-type') ?? ''
    return { bytes: await encoded.arrayBuffer(), type }
  }

  headersBefore(): Head['headers'] {
    return (this.#checkpoint?.head ?? headOf(this.context)).headers
  }

  handle(attempt: WebAttempt): Promise<unknown> {
    const c = this.context
    if (this.#checkpoint) this.#undo()
    this.#checkpoint ??= new ContextCheckpoint(c)
    this.#checkpoint.lendInput()
    this.#hasAnswered = false
    this.#attempt = newAttempt(c)
    return runIn(this.#attempt, () => this.#run(attempt))
  }

  hold(response: Response): void {
    const c = this.context
    if (this.#stage !== 'in-scope') return
    runIn(this.#attempt!, () => replaceResponse(c, response))
    c.finalized = false
  }

  onError(error: Error): void {
    if (this.#stage !== 'in-scope') return
    if (isIn(this.#attempt)) {
      this.#caught ??= { error, head: headOf(this.context) }
    } else if (this.#giveWay?.(500)) {
      this.#stage = 'taken-over'
      this.#undo(isKeptOnError)
    }
  }

  onResponse(response: Response): Response {
    if (this.#released && this.context.error) cancelReplaced(this.#released, response)
    if (this.#stage !== 'in-scope' || isIn(this.#attempt) || !this.#giveWay?.(response.status)) return response
    this.#stage = 'taken-over'
    const answer = this.#checkpoint?.withoutTraces(response, headOf(this.context))
    this.#undo()
    if (answer) dropResponse(this.context)
    return answer ?? response
  }

  /** What the route returns to Hono, or throws at it. */
  finish(outcome: WebOutcome): unknown {
    const c = this.context
    if (this.#stage === 'taken-over') return undefined
    this.#stage = 'finished'
    switch (outcome.kind) {
      case 'unscoped':
        return this.#handler(c, this.#next)
      case 'answered':
        c.finalized = true
        this.#released = c.res
        return c.res
      case 'replayed':
        this.#undo()
        return replaceResponse(c, outcome.response)
      case 'abandoned':
        this.#undo()
        return new Response(null, { status: CLIENT_CLOSED_REQUEST })
      case 'failed':
        if ('getResponse' in outcome.error) return this.#fail(outcome.error, false)
        this.#undo(isKeptOnError)
        throw withResponse(outcome.error)
      case 'thrown':
        return this.#fail(outcome.error, outcome.isCommitted)
    }
  }

  async #run(attempt: WebAttempt): Promise<unknown> {
    const c = this.context
    const own = this.#attempt!
    const next = (): Promise<void> => {
      attempt.forbidRetry()
      return this.#next()
    }
    const result: unknown = await this.#handler(c, next)
    if (own.isLost) return result
    // As Hono would, which adds the context's headers.
    if (!c.finalized && isResponse(result)) c.res = result
    if (!c.finalized) return result
    // Hono sends a context that is finalized as soon as middleware in front returns, and that may not wait.
    c.finalized = false
    if (this.#caught) throw this.#caught.error
    this.#hasAnswered = true
    return c.res
  }

  /** For an error that goes to the error handler as it is. */
  #fail(error: unknown, isCommitted: boolean): Response {
    const c = this.context
    const caught = this.#caught && this.#caught.error === error ? this.#caught : undefined
    // `c.status(401); c.header(…); throw error` describes the error, and is kept.
    const keepsHead = isCommitted || (!this.#hasAnswered && (caught?.head ?? headOf(c)).status >= 400)
    const ownHeaders = detachResponse(error)
    if (caught) {
      this.#loseAttempt()
      const headers = caught.head.headers.filter(([name, value]) => !hasHeader(ownHeaders, name, value))
      return replaceResponse(c, keepsHead ? c.res : this.#checkpoint!.withoutTraces(c.res, { ...caught.head, headers }))
    }
    if (keepsHead) this.#loseAttempt()
    // The variables stay, since the error handler may want to know what the handler had found out.
    else this.#undo(isKeptOnError, false)
    throw error
  }

  /** Throws away what the latest attempt did to the context. */
  #undo(keepsHeader?: (name: string) => boolean, restoresVariables = true): void {
    if (!this.#attempt || this.#attempt.isLost) return
    this.#loseAttempt()
    this.#checkpoint?.restoreHead(keepsHeader)
    if (restoresVariables) this.#checkpoint?.restoreVariables()
  }

  #loseAttempt(): void {
    if (!this.#attempt) return
    guardContext(this.context)
    this.#attempt.isLost = true
  }
}

const passOn: Handler = (_c, next) => next()

function replaceResponse(c: Context, response: Response): Response {
  dropResponse(c)
  c.res = response
  return response
}

function isResponse(value: unknown): value is Response {
  return typeof (value as Partial<Response> | null | undefined)?.arrayBuffer === 'function'
}

/**
 * Gives the `res` of an `HTTPException` headers of its own, and returns them. Under `@hono/node-server`, a response from
 * `c.redirect` or `c.json` shares the context's, and would lose them when the context is put back.
 */
function detachResponse(error: unknown): Head['headers'] {
  const { res } = Object(error) as { res?: unknown }
  if (!isResponse(res)) return []
  const headers = new Headers(res.headers)
  if (!res.bodyUsed && !res.body?.locked) {
    const { status, statusText } = res
    Reflect.set(error as object, 'res', new Response(res.body, { status, statusText, headers }))
  }
  return [...headers]
}

/** Nobody reads a response that an error's answer has replaced, and a scope that streams would wait for that. */
function cancelReplaced({ body }: Response, replacement: Response): void {
  if (body && !body.locked && body !== replacement.body) body.cancel().catch(() => {})
}

/** Hono's default error handler answers 500 to an error that has no `getResponse`. */
function withResponse(error: HttpError): HonoHttpError {
  const getResponse = { value: (): Response => errorResponse(error), configurable: true, writable: true }
  return Object.defineProperty(error, 'getResponse', getResponse) as HonoHttpError
}

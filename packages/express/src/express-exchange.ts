import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { attemptOf, type Checkpoint, type Exchange, type ExchangeAttempt } from 'txscope/http'
import { observeLayers, observers, type LayerObserver } from './observe-layers.js'

/** What a Router changes on the way in, and puts back only on the way out. */
const ROUTING_STATE = ['url', 'baseUrl', 'method', 'route', 'next'] as const

/** One Express request on its way through `transactional`. */
export class ExpressExchange implements Exchange<Request>, LayerObserver {
  readonly request: Request
  readonly req: Request
  readonly res: Response
  readonly url: string
  readonly route: string | undefined
  readonly #next: NextFunction
  readonly #handler: RequestHandler
  readonly #outer: LayerObserver | undefined
  #attempt: ExchangeAttempt | undefined
  #stage: 'in-scope' | 'answered' | 'handling-error' = 'in-scope'
  /** How far in Express's chain the latest attempt got, which is where its error handlers are to be found. */
  #resume: NextFunction | undefined
  /** A `next()` that came after the response, and so belongs after the scope. */
  #afterwards: (() => void) | undefined

  constructor(req: Request, res: Response, next: NextFunction, handler: RequestHandler) {
    this.request = req
    this.req = req
    this.res = res
    this.url = req.originalUrl
    const route = req.route as { path: unknown } | undefined
    this.route = route && String(route.path)
    this.#next = next
    this.#handler = handler
    this.#outer = observers.get(req)
  }

  /** Multer's files, without the names that it makes up for them on disk. Stored fingerprints have this: never change it. */
  get uploads(): unknown {
    const { file, files } = this.req as { file?: unknown; files?: Record<string, unknown> }
    const all = [file, ...Object.values(files ?? {})].flat().filter(Boolean) as Record<string, unknown>[]
    if (all.length === 0) return undefined
    return all.map(({ fieldname, originalname, size, buffer }) => [fieldname, originalname, size, buffer])
  }

  checkpoint(): Checkpoint {
    const { req, res } = this
    const routing = Object.fromEntries(ROUTING_STATE.map((name) => [name, req[name]]))
    const [reqPrototype, resPrototype] = [Reflect.getPrototypeOf(req), Reflect.getPrototypeOf(res)]
    return {
      restoreRequest() {
        Object.assign(req, routing)
        // A mounted application swaps these.
        Reflect.setPrototypeOf(req, reqPrototype)
        Reflect.setPrototypeOf(res, resPrototype)
      },
    }
  }

  handle(attempt: ExchangeAttempt): unknown {
    this.#attempt = attempt
    this.#resume = undefined
    this.#afterwards = undefined
    observers.set(this.req, this)
    observeLayers(this.#handler)
    // `sendFile`, `render` and `format` report through `req.next`.
    const { next: routerNext } = this.req
    if (routerNext) this.req.next = this.#exit(attempt, routerNext)
    return this.#handler(this.req, this.res, this.#exit(attempt, this.#next))
  }

  handleWithoutScope(): unknown {
    return this.#handler(this.req, this.res, this.#next)
  }

  standAside(): void {
    this.#afterwards = undefined
    this.#stage = 'answered'
    this.#leave()
  }

  onHandler(call: (next: NextFunction) => unknown, next: NextFunction): unknown {
    const attempt = attemptOf(this.res) ?? this.#attempt
    if (!attempt) return call(next)
    // An error handler has recovered with `next()`. What follows was meant to be in the scope, and must not autocommit.
    if (this.#stage === 'handling-error') return attempt.inScope(() => call(next))
    if (!attempt.isOpen) return
    this.#resume = next
    const guarded = this.#guard(attempt, next)
    attempt.run(
      () => call(guarded),
      (error) => this.#fail(attempt, error, next),
    )
  }

  onErrorHandler(error: unknown, call: (error: unknown) => unknown, next: NextFunction): unknown {
    const own = attemptOf(this.res)
    const attempt = own ?? this.#attempt
    if (!attempt || this.#stage === 'handling-error') return call(error)
    // Middleware in front, such as a timeout, has called its `next` again. Two scopes may have to give way in turn.
    const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown }
    if (!own && attempt.giveWay(Number(status ?? statusCode ?? 500))) {
      return this.#outer ? this.#outer.onErrorHandler(error, call, next) : call(error)
    }
    this.#fail(attempt, error, (final: unknown) => {
      new Promise((resolve) => resolve(call(final))).catch(next)
    })
  }

  /** Hands the final error to the error handlers that follow the place where the request failed. */
  reportError(error: unknown): void {
    this.#stage = 'handling-error'
    // An inner scope that was cut short may still be watching.
    observers.set(this.req, this)
    if (this.#outer || !this.#resume) this.#leave()
    ;(this.#resume ?? this.#next)(error || new Error(`The handler threw ${String(error)}.`))
  }

  /** The response has been released. */
  finish(): void {
    if (!this.#attempt) return
    this.#stage = 'answered'
    this.#leave()
    this.#afterwards?.()
  }

  #leave(): void {
    if (observers.get(this.req) !== this) return
    if (this.#outer) observers.set(this.req, this.#outer)
    else observers.delete(this.req)
  }

  /** The `next` that leads out of the handler. What follows it joins the scope, but Express cannot go back to retry. */
  #exit(attempt: ExchangeAttempt, next: NextFunction): NextFunction {
    return this.#guard(attempt, (signal?: unknown) => {
      if (this.#stage === 'handling-error') {
        this.#leave()
      } else if (this.#stage === 'in-scope') {
        attempt.forbidRetry()
        observeLayers(this.req.app)
      }
      next(signal)
    })
  }

  /** A `next` that brings the chain back into the scope if a callback has lost it, and stops it at an error. */
  #guard(attempt: ExchangeAttempt, next: NextFunction): NextFunction {
    return (signal?: unknown) => {
      if (this.#stage === 'handling-error') {
        if (attempt === this.#attempt && attemptOf(this.res) !== attempt) next(signal)
      } else if (signal && signal !== 'route' && signal !== 'router') this.#fail(attempt, signal, next)
      else if (attempt.isOpen) attempt.run(() => next(signal))
      else if (attempt.discarded.aborted) return
      else if (this.#stage === 'answered') attempt.outside(() => next(signal))
      else this.#afterwards = next.bind(undefined, signal as never)
    }
  }

  #fail(attempt: ExchangeAttempt, error: unknown, resume: NextFunction): void {
    if (attempt.fail(error)) this.#resume = resume
  }
}

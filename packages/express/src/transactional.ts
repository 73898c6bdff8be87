import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkRequestOptions, runRequest, type RequestOptionsSource } from 'txscope/http'
import { ExpressExchange } from './express-exchange.js'

type Query = Request['query']
type Params = Request['params']
/** What Express's own types give a body that nobody has typed. */
type Untyped = Request['body']
/** `T`. TypeScript fills in `P` from the surrounding route only for a conditional type whose parameters have no default. */
type OfRoute<P, T> = [P] extends [never] ? never : T

/**
 * Wraps a route's handler, or a Router, so that each request runs in a transaction. The response is sent only once the
 * commit is confirmed, and after a conflict the handler runs again. A throw, `next(error)`, a status of 400 or more, or
 * a client that goes away rolls the transaction back.
 *
 * `options` may be a function of the request. Without `handler` this is plain middleware: everything after it runs in
 * the transaction, but cannot be retried. Errors of txscope and the database reach your error handler as an
 * `HttpError`.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 * @example
 * app.post(
 *   '/accounts/:id/withdrawals',
 *   express.json(),
 *   transactional(txm, (req) => ({ locks: [rowLock('accounts', [req.params.id])] }), async (req, res) => {
 *     res.status(201).json(await withdraw(req.params.id, req.body.amount))
 *   }),
 * )
 */
export function transactional<P extends Params>(
  txm: TransactionManager,
  options?: OfRoute<P, RequestOptionsSource<Request<P>>>,
  handler?: OfRoute<P, RequestHandler<P>>,
): RequestHandler<P>
/**
 * Wraps a route's handler, or a Router, so that each request runs in a transaction. This form takes the types of the
 * parameters, bodies and query. The response is sent only once the commit is confirmed, and after a conflict the
 * handler runs again. A throw, `next(error)`, a status of 400 or more, or a client that goes away rolls the transaction
 * back.
 *
 * Without `handler` this is plain middleware: everything after it runs in the transaction, but cannot be retried.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 * @example
 * const withdrawal = transactional<{ id: string }, unknown, { amount: number }>(txm, {}, async (req, res) => {
 *   res.status(201).json(await withdraw(req.params.id, req.body.amount))
 * })
 */
export function transactional<P = Params, ResBody = Untyped, ReqBody = Untyped, ReqQuery = Query>(
  txm: TransactionManager,
  options?: RequestOptionsSource<Request<P, ResBody, ReqBody, ReqQuery>>,
  handler?: RequestHandler<P, ResBody, ReqBody, ReqQuery>,
): RequestHandler<P, ResBody, ReqBody, ReqQuery>
export function transactional(
  txm: TransactionManager,
  options: RequestOptionsSource<Request> = {},
  handler?: RequestHandler,
): RequestHandler {
  checkArguments(txm, options, handler)
  return async function transactional(req: Request, res: Response, next: NextFunction): Promise<void> {
    const exchange = new ExpressExchange(req, res, next, handler ?? passOn)
    try {
      await runRequest(txm, options, exchange)
      exchange.finish()
    } catch (error) {
      exchange.reportError(error)
    }
  }
}

const passOn: RequestHandler = (_req, _res, next) => next()

function checkArguments(txm: TransactionManager, options: RequestOptionsSource<Request>, handler: unknown): void {
  if (typeof (txm as Partial<TransactionManager> | undefined)?.run !== 'function') {
    throw new InvalidOptionsError('The manager comes first: write transactional(txm, options, handler).')
  }
  if (typeof options === 'function' && options.length > 1) {
    throw new InvalidOptionsError('The handler comes after the options: write transactional(txm, {}, handler).')
  }
  if (handler !== undefined && (typeof handler !== 'function' || handler.length > 3)) {
    throw new InvalidOptionsError('The handler must be one function of (req, res, next), or a Router.')
  }
  checkRequestOptions(txm, options)
}

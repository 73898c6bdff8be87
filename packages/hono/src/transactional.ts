import type { Context, Env, Handler, Input, MiddlewareHandler, Next } from 'hono'
import type { BlankInput, HandlerResponse } from 'hono/types'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkWebOptions, runWebRequest, type WebRequestOptionsSource } from 'txscope/http'
import { HonoExchange } from './hono-exchange.js'

/** What Hono's own types give a context whose application is not known. */
type AnyEnv = Context extends Context<infer E> ? E : never

/**
 * Runs `handler` in a transaction. The response leaves only once COMMIT is confirmed, and on a conflict the handler runs
 * again. A throw, a status of 400 and up, or a client that goes away rolls back.
 *
 * @example
 * app.post(
 *   '/accounts/:id/withdrawals',
 *   transactional(txm, (c) => ({ locks: [rowLock('accounts', [c.req.param('id')])] }), async (c) => {
 *     return c.json(await withdraw(c.req.param('id'), await c.req.json()), 201)
 *   }),
 * )
 */
export function transactional<
  E extends Env = AnyEnv,
  P extends string = string,
  I extends Input = BlankInput,
  R extends HandlerResponse<unknown> = Response,
>(
  txm: TransactionManager,
  options: WebRequestOptionsSource<Context<E, P, I>>,
  handler: Handler<E, P, I, R>,
): (c: Context<E, P, I>, next: Next) => Promise<Awaited<R>>
/** As middleware: all that follows it is in the transaction, but Hono cannot run that again, so a conflict gets 503. */
export function transactional<E extends Env = AnyEnv, P extends string = string, I extends Input = BlankInput>(
  txm: TransactionManager,
  options?: WebRequestOptionsSource<Context<E, P, I>>,
): MiddlewareHandler<E, P, I>
export function transactional(
  txm: TransactionManager,
  options: WebRequestOptionsSource<Context> = {},
  handler?: Handler,
): Handler {
  checkArguments(txm, options, handler)
  const run = async (c: Context, next: Next): Promise<unknown> => {
    const exchange = new HonoExchange(c, next, handler)
    return exchange.finish(await runWebRequest(txm, options, exchange))
  }
  // Hono's tools tell a handler from middleware by its number of parameters.
  return Object.defineProperty(run, 'length', { value: handler?.length ?? 2 })
}

function checkArguments(txm: TransactionManager, options: WebRequestOptionsSource<Context>, handler: unknown): void {
  if (typeof (txm as Partial<TransactionManager> | undefined)?.run !== 'function') {
    throw new InvalidOptionsError('The manager comes first: write transactional(txm, options, handler).')
  }
  if (typeof options === 'function' && options.length > 1) {
    throw new InvalidOptionsError('The handler comes after the options: write transactional(txm, {}, handler).')
  }
  if (handler !== undefined && typeof handler !== 'function') {
    throw new InvalidOptionsError('The handler must be one function of (c, next).')
  }
  checkWebOptions(txm, options)
}

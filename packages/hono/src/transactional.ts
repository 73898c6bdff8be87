import type { Context, Env, Handler, Input, Next } from 'hono'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkWebOptions, runWebRequest, type WebRequestOptionsSource } from 'txscope/http'
import { HonoExchange } from './hono-exchange.js'
import type { AnyHandler, Answer, Late, Middleware, OptionsOf, Scoped, Validator } from './route-types.js'

/**
 * Wraps a route's handler so that each request runs in a transaction. The response is sent only once the commit is
 * confirmed, and after a conflict the handler runs again. A throw, a status of 400 or more, or a client that goes away
 * rolls the transaction back. `options` may be a function of the context.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 * @example
 * app.post(
 *   '/accounts/:id/withdrawals',
 *   transactional(txm, (c) => ({ locks: [rowLock('accounts', [c.req.param('id')])] }), async (c) => {
 *     return c.json(await withdraw(c.req.param('id'), await c.req.json()), 201)
 *   }),
 * )
 */
export function transactional<H extends AnyHandler>(txm: TransactionManager, options: OptionsOf<H>, handler: H): H
/**
 * Returns middleware that runs everything after it in a transaction. The response is sent only once the commit is
 * confirmed. Hono cannot run later handlers twice, so a conflict is answered with 503. To have it retried, pass the
 * handler as the third argument.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 * @example
 * app.use('/api/*', transactional(txm))
 */
export function transactional<H extends AnyHandler>(txm: TransactionManager, options?: OptionsOf<H>): Middleware<H>
/**
 * Runs `validator` once, and then `handler` in a transaction, which is retried after a conflict. Pass the validator
 * here so that `c.req.valid()` is typed: TypeScript does not carry a route's earlier validators into a wrapped handler.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 */
export function transactional<E, P extends string, I extends Input, R extends Answer>(
  txm: TransactionManager,
  validator: Validator<I>,
  options: Late<E, WebRequestOptionsSource<Context<E & Env, P, I>>>,
  handler: Late<E, Handler<E & Env, P, I, R>>,
): Scoped<E, P, I, R>
/**
 * Runs two validators once, and then `handler` in a transaction, which is retried after a conflict. `c.req.valid()` is
 * typed from both validators.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 */
export function transactional<E, P extends string, I extends Input, I2 extends Input, R extends Answer>(
  txm: TransactionManager,
  first: Validator<I>,
  second: Validator<I2>,
  options: Late<E, WebRequestOptionsSource<Context<E & Env, P, I & I2>>>,
  handler: Late<E, Handler<E & Env, P, I & I2, R>>,
): Scoped<E, P, I & I2, R>
/**
 * Runs three validators once, and then `handler` in a transaction, which is retried after a conflict. `c.req.valid()`
 * is typed from all three validators.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad.
 */
export function transactional<
  E,
  P extends string,
  I extends Input,
  I2 extends Input,
  I3 extends Input,
  R extends Answer,
>(
  txm: TransactionManager,
  first: Validator<I>,
  second: Validator<I2>,
  third: Validator<I3>,
  options: Late<E, WebRequestOptionsSource<Context<E & Env, P, I & I2 & I3>>>,
  handler: Late<E, Handler<E & Env, P, I & I2 & I3, R>>,
): Scoped<E, P, I & I2 & I3, R>
export function transactional(txm: TransactionManager, ...rest: unknown[]): unknown {
  const validators = rest.slice(0, -2) as Handler[]
  const [options = {}, handler] = rest.slice(-2) as [WebRequestOptionsSource<Context>?, Handler?]
  checkArguments(txm, validators, options, handler)
  const source = handler === undefined ? refuseResponse(options) : options
  const scoped = async (c: Context, next: Next): Promise<unknown> => {
    const exchange = new HonoExchange(c, next, handler)
    return exchange.finish(await runWebRequest(txm, source, exchange))
  }
  // Hono's tools tell a handler from middleware by its number of parameters.
  return Object.defineProperty(validators.reduceRight(behind, scoped), 'length', { value: handler?.length ?? 2 })
}

/** A handler of `(c)` looks like a function that computes options, until it returns its response. */
function refuseResponse(options: WebRequestOptionsSource<Context>): WebRequestOptionsSource<Context> {
  if (typeof options !== 'function') return options
  return async (c) => {
    const computed = await options(c)
    if (!((computed as unknown) instanceof Response)) return computed
    throw new InvalidOptionsError(
      'A handler was given in place of the options, so it ran with no transaction. ' +
        'Write transactional(txm, {}, handler).',
    )
  }
}

/** `handler`, if `validator` lets the request through. */
function behind(handler: Handler, validator: Handler): Handler {
  return async (c: Context, next: Next): Promise<unknown> => {
    const proceed = async (): Promise<void> => {
      const response = (await handler(c, next)) as Response | undefined
      if (response && !c.finalized) c.res = response
    }
    const refusal: unknown = await validator(c, proceed)
    return refusal ?? (c.finalized ? c.res : undefined)
  }
}

function checkArguments(
  txm: TransactionManager,
  validators: readonly unknown[],
  options: WebRequestOptionsSource<Context>,
  handler: unknown,
): void {
  if (typeof (txm as Partial<TransactionManager> | undefined)?.run !== 'function') {
    throw new InvalidOptionsError('The manager comes first: write transactional(txm, options, handler).')
  }
  if (validators.some((validator) => typeof validator !== 'function')) {
    throw new InvalidOptionsError(
      'Validators come before the options: write transactional(txm, validator, {}, handler).',
    )
  }
  if (typeof options === 'function' && options.length > 1) {
    throw new InvalidOptionsError('The handler comes after the options: write transactional(txm, {}, handler).')
  }
  if (handler !== undefined && typeof handler !== 'function') {
    throw new InvalidOptionsError('The handler must be one function of (c, next).')
  }
  checkWebOptions(txm, options)
}

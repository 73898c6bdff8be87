import type { TRPCMiddlewareFunction } from '@trpc/server'
import type { TransactionManager } from 'txscope'
import { checkArguments, checkIsObject, type CallOptions, type CallOptionsSource } from './call-options.js'
import { checkOutputIsBehind, subscriptionError } from './refusals.js'
import { ScopedCall, type Call, type Result } from './scoped-call.js'
import { toTrpcError } from './trpc-error.js'

/** The context as middleware sees it: the router's, with what earlier middleware has added. */
type ContextOf<Context, Added> = Parameters<TRPCMiddlewareFunction<Context, unknown, Added, object, unknown>>[0]['ctx']

/**
 * Returns tRPC middleware that runs the rest of a procedure in a transaction. The result is sent only once the commit
 * is confirmed, and after a conflict the rest of the procedure runs again. An error, or a client that goes away, rolls
 * the transaction back. `options` may be a function of the call.
 *
 * Put `.output()` after this middleware, so that a failed check rolls back too. A call of a subscription or a generator
 * fails.
 *
 * @throws `InvalidOptionsError` at set-up, if the manager is missing or fixed options are bad. An `idempotencyKey`
 * other than `true` must be computed from the call.
 * @example
 * const procedure = t.procedure.use(transactional(txm, { isolation: 'serializable' }))
 * const router = t.router({ transfer: procedure.input(Transfer).mutation(({ input }) => transfer(input)) })
 */
export function transactional<Context, Meta, Added, Input>(
  txm: TransactionManager,
  options?: CallOptionsSource<ContextOf<Context, Added>, Meta, Input>,
): TRPCMiddlewareFunction<Context, Meta, Added, object, Input>
export function transactional(
  txm: TransactionManager,
  source: CallOptionsSource<unknown, unknown, unknown> = {},
): (call: Call) => Promise<Result> {
  checkArguments(txm, source)
  const checkedPaths = new Set<string>()

  async function optionsFor(call: Call): Promise<CallOptions | false> {
    const { path, type } = call
    const options = typeof source === 'function' ? await source(call) : source
    if (options === false) return false
    if (type === 'subscription') throw subscriptionError(path)
    // Where nothing is written, a check that fails after COMMIT does no harm.
    if (!checkIsObject(options).readOnly && !checkedPaths.has(path)) {
      checkOutputIsBehind(path)
      checkedPaths.add(path)
    }
    return options
  }

  return async function transactional(call: Call): Promise<Result> {
    let options: CallOptions | false
    try {
      options = await optionsFor(call)
    } catch (error) {
      throw toTrpcError(txm, error) ?? error
    }
    return options === false ? call.next() : new ScopedCall(txm, call).run(options)
  }
}

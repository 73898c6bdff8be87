import type { TRPCProcedureType } from '@trpc/server'
import { InvalidOptionsError, type ScopeOptions, type TransactionManager } from 'txscope'

/** One call of a procedure. A function that computes the options gets this as its argument. */
export interface ProcedureCall<Context, Meta, Input> {
  /** The call's context, with whatever earlier middleware has added. */
  readonly ctx: Context
  /** What the procedure was given with `.meta()`, if anything. */
  readonly meta: Meta | undefined
  /** The input, as parsed by the `.input()` calls that come before the middleware. */
  readonly input: Input
  /** The procedure's path in the router, such as `'accounts.transfer'`. */
  readonly path: string
  /** Whether the procedure is a query, a mutation or a subscription. */
  readonly type: TRPCProcedureType
}

/** The options of a call's transaction. They are those of `txm.run`, and `name` defaults to the procedure's path. */
export type CallOptions = ScopeOptions

/** Options, or a function that computes them once for each call. It may return `false` to run without a transaction. */
export type CallOptionsSource<Context, Meta, Input> =
  CallOptions | ((call: ProcedureCall<Context, Meta, Input>) => CallOptions | false | PromiseLike<CallOptions | false>)

/** Throws `InvalidOptionsError` for arguments that are wrong for every call. */
export function checkArguments(txm: TransactionManager, options: CallOptionsSource<never, never, never>): void {
  if (typeof (txm as Partial<TransactionManager> | undefined)?.run !== 'function') {
    throw new InvalidOptionsError('The manager comes first: write t.procedure.use(transactional(txm, options)).')
  }
  if (typeof options === 'function') return
  const { idempotencyKey } = checkIsObject(options)
  if (idempotencyKey && idempotencyKey !== true) {
    throw new InvalidOptionsError(
      'A fixed idempotencyKey would give every call the first result. Compute the options from the call.',
    )
  }
  // Wrapping checks them, and runs nothing.
  txm.wrap(options, () => {})
}

/** The manager checks the rest. */
export function checkIsObject(options: CallOptions): CallOptions {
  if (typeof options === 'object' && options !== null) return options
  throw new InvalidOptionsError("A call's options must be an object, or a function that returns an object or false.")
}

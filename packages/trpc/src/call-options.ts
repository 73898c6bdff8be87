import type { TRPCProcedureType } from '@trpc/server'
import { InvalidOptionsError, type ScopeOptions, type TransactionManager } from 'txscope'

/** One call of a procedure, as a function that computes options sees it. */
export interface ProcedureCall<Context, Meta, Input> {
  readonly ctx: Context
  readonly meta: Meta | undefined
  /** What the `.input()` checks in front of the middleware have made of the input. */
  readonly input: Input
  readonly path: string
  readonly type: TRPCProcedureType
}

/** A scope's options. The default `name` is the procedure's path. */
export type CallOptions = ScopeOptions

/** Options, or a function that computes them once for each call. It returns `false` for no scope. */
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

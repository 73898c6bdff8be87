import { TRPCError, type AnyTRPCMiddlewareFunction } from '@trpc/server'
import type { Transaction, TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import { copyBody } from 'txscope/http'
import type { CallOptions } from './call-options.js'
import { streamError } from './refusals.js'
import { thrownBehind, toTrpcError } from './trpc-error.js'

export type Call = Parameters<AnyTRPCMiddlewareFunction>[0]
export type Result = Awaited<ReturnType<AnyTRPCMiddlewareFunction>>

/** One call of a procedure, from its first attempt to the result that tRPC gets. */
export class ScopedCall {
  readonly #txm: TransactionManager
  readonly #call: Call
  #latest: Result | undefined

  constructor(txm: TransactionManager, call: Call) {
    this.#txm = txm
    this.#call = call
  }

  async run(options: CallOptions): Promise<Result> {
    const { path, signal: client } = this.#call
    const signal = client && options.signal ? AbortSignal.any([client, options.signal]) : (client ?? options.signal)
    // Before the scope, so that a slow upload holds no lock. An input that cannot be read fails whoever asks for it.
    const rawInput: unknown = await this.#call.getRawInput().catch(() => undefined)
    try {
      const scope = Object.assign({}, options, { name: options.name ?? (path || 'procedure'), signal })
      const data = await this.#txm.run(scope, (tx) => this.#attempt(tx, rawInput))
      // Where a key has stored the data, there was no attempt.
      return this.#latest?.ok && this.#latest.data === data
        ? this.#latest
        : ({ marker: 'middlewareMarker', ok: true, data } as Result)
    } catch (error) {
      return this.#failure(error)
    }
  }

  async #attempt(tx: Transaction, rawInput: unknown): Promise<unknown> {
    const call = this.#call
    if (rawInput instanceof ReadableStream) engineOf(this.#txm).router.scope()?.forbidRetry()
    // Each attempt gets copies, since a resolver may change these in place.
    const fresh = {
      input: copyBody<unknown>(call.input),
      getRawInput: async (): Promise<unknown> => copyBody(await call.getRawInput()),
      // tRPC copies the context if it is given something to add, and a copy would lose a class.
      ...(isPlainObject(call.ctx) && { ctx: {} }),
    }
    const result = await call.next(fresh)
    this.#latest = result
    if (!result.ok) throw thrownBehind(result.error)
    const refusal = streamError(call.path, result.data)
    if (!refusal) return result.data
    // So that no `commitOn` can accept it.
    tx.setRollbackOnly()
    throw refusal
  }

  #failure(error: unknown): Result {
    const { signal } = this.#call
    if (signal?.aborted && error === signal.reason) {
      throw new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The client no longer waits.', cause: error })
    }
    const mapped = toTrpcError(this.#txm, error)
    if (mapped) throw mapped
    const latest = this.#latest
    if (latest?.ok === false && thrownBehind(latest.error) === error) return latest
    throw error
  }
}

/** A server without `createContext` has no context at all. */
function isPlainObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

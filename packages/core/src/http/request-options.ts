import * as z from 'zod/mini'
import { check, functionSchema } from '../check.js'
import { InvalidOptionsError, type ScopeOptions, type TransactionManager } from '../index.js'

/** How a route honours the `Idempotency-Key` header. */
export interface IdempotencyOptions<Request> {
  /** Whose key it is: the authenticated user or tenant. A response is only ever replayed within its namespace. */
  namespace(request: Request): string | number | bigint
  /** Answer 400 to a request that has no key. Default: run it without one. */
  readonly required?: boolean | undefined
}

/** A scope's options, and those that only a request has. */
export interface RequestOptions<Request> extends Omit<ScopeOptions, 'propagation'> {
  /** Matters only where one request passes through two scopes. Default: `'required'`, which joins the outer one. */
  readonly propagation?: 'required' | 'nested' | 'requires-new' | undefined
  /** Whether a response with this status commits. Default: below 400. A throw commits only by `commitOn`. */
  readonly commitWhen?: ((status: number) => boolean) | undefined
  /** How large a held response may grow. Default: 16 MiB. */
  readonly maxResponseBytes?: number | undefined
  /** Stores the response under the request's `Idempotency-Key`, in the same transaction, and replays it. */
  readonly idempotency?: IdempotencyOptions<Request> | undefined
}

/** Options, or a function that computes them once for each request. It returns `false` for no scope. */
export type RequestOptionsSource<Request> =
  | RequestOptions<Request>
  | ((request: Request) => RequestOptions<Request> | false | PromiseLike<RequestOptions<Request> | false>)

// The other keys are the scope's, and the manager checks them.
const schema = z.looseObject(
  {
    propagation: z.optional(z.enum(['required', 'nested', 'requires-new'])),
    signal: z.optional(z.instanceof(AbortSignal)),
    commitWhen: z.optional(functionSchema()),
    maxResponseBytes: z.optional(z.union([z.int().check(z.gte(0)), z.literal(Infinity)], 'expected a number of bytes')),
    idempotency: z.optional(
      z.strictObject(
        { namespace: functionSchema(), required: z.optional(z.boolean()) },
        { error: ({ code }) => (code === 'invalid_type' ? 'expected { namespace: (request) => userId }' : undefined) },
      ),
    ),
  },
  'must be an object, or a function that returns an object or false',
)

export const SUBJECT = "A request's options"

/** Throws `InvalidOptionsError` for options that are wrong when every request has them. */
export function checkFixedOptions<Request>(txm: TransactionManager, source: RequestOptions<Request>): void {
  checkShape(source)
  if (source.idempotencyKey !== undefined && source.idempotencyKey !== true) {
    throw new InvalidOptionsError(
      'A fixed idempotencyKey would give every request the first response. ' +
        'Use idempotency: { namespace }, or compute the options from the request.',
    )
  }
  const { commitWhen, maxResponseBytes, idempotency, ...scopeOptions } = source
  // Wrapping checks them, and runs nothing.
  txm.wrap(scopeOptions, () => {})
}

/** The options for one request, or `false` for no scope. */
export async function optionsFor<Request>(
  source: RequestOptionsSource<Request>,
  request: Request,
): Promise<RequestOptions<Request> | false> {
  if (typeof source !== 'function') return source
  const options = await source(request)
  if (options !== false) checkShape(options)
  return options
}

function checkShape<Request>(options: RequestOptions<Request>): void {
  check(schema, options, SUBJECT)
  if (!options.idempotency || !options.commitOn) return
  throw new InvalidOptionsError(
    'commitOn cannot go with idempotency, because an error is not stored and so could not be replayed. ' +
      'Return the response in place of throwing it, or leave one of the two options out.',
  )
}

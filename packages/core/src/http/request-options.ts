import * as z from 'zod/mini'
import { check, functionSchema } from '../check.js'
import { InvalidOptionsError, type ScopeOptions, type TransactionManager } from '../index.js'

/** How a route honours the `Idempotency-Key` header. */
export interface IdempotencyOptions<Request> {
  /**
   * Returns the owner of the request's key, such as the id of the authenticated user or tenant. A stored response is
   * replayed only to requests with the same namespace.
   */
  namespace(request: Request): string | number | bigint
  /** Answers 400 to a request that has no key. Default: `false`, which runs the request without one. */
  readonly required?: boolean | undefined
}

/** The options of a request's transaction: those of `txm.run`, and a few that only a request has. */
export interface RequestOptions<Request> extends Omit<ScopeOptions, 'propagation'> {
  /**
   * What happens if one request passes through two transactional wrappers. The inner one joins the outer transaction
   * (`'required'`), makes a savepoint (`'nested'`) or begins its own (`'requires-new'`). Default: `'required'`.
   */
  readonly propagation?: 'required' | 'nested' | 'requires-new' | undefined
  /**
   * Decides from the response's status whether to commit. A thrown error is not asked about; see `commitOn`. Default:
   * commit if the status is below 400.
   */
  readonly commitWhen?: ((status: number) => boolean) | undefined
  /**
   * The largest response that is held in memory until COMMIT, in bytes. A larger one rolls the transaction back with
   * `LimitExceededError`. Default: 16 MiB.
   */
  readonly maxResponseBytes?: number | undefined
  /**
   * Honours the `Idempotency-Key` header. The response is stored in the same transaction, and a repeated request gets
   * it again without running the handler. `txm.migrate()` creates the table. Default: the header is ignored.
   */
  readonly idempotency?: IdempotencyOptions<Request> | undefined
}

/**
 * Options, or a function that computes them once for each request. It may return `false` to run without a transaction.
 */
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

const OWN_KEYS = Object.keys(schema.shape) as (keyof typeof schema.shape)[]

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

/** Most requests have no other, and need not pay for a second check. */
function hasOnlyScopeOptions<Request>(options: RequestOptions<Request>): boolean {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return false
  return OWN_KEYS.every((key) => options[key] === undefined)
}

function checkShape<Request>(options: RequestOptions<Request>): void {
  if (!hasOnlyScopeOptions(options)) check(schema, options, SUBJECT)
  if (!options.idempotency || !options.commitOn) return
  throw new InvalidOptionsError(
    'commitOn cannot go with idempotency, because an error is not stored and so could not be replayed. ' +
      'Return the response in place of throwing it, or leave one of the two options out.',
  )
}

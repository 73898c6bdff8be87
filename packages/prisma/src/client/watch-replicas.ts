import type { Router } from 'txscope/driver'
import type { Internals } from './internals.js'

/** What `@prisma/extension-read-replicas` adds to a client. */
interface WithReplicas {
  readonly $primary?: unknown
  readonly $replica?: (() => { readonly _originalClient?: object } | undefined) | undefined
}

/** The extension shows its replicas only by picking one at random. This many picks miss one of five once in 10^9. */
const PICKS = 100

/** The router of each client that `scopedPrisma` has made. */
const routers = new WeakMap<object, Router>()

/**
 * Warns once if the client is given a replica whose reads would leave the scope, whether in `made` or by a later
 * `$extends`. It is no refusal, because such a client is right for as long as it reads only outside scopes.
 */
export function watchReplicas(client: Internals, made: unknown, router: Router): void {
  routers.set(client, router)
  /** The `$replica` methods that have been looked at. A client that is extended further inherits its own. */
  const seen = new WeakSet<object>()
  let hasWarned = false

  function inspect(extended: unknown): void {
    const { $primary, $replica } = (extended ?? {}) as WithReplicas
    if (hasWarned || typeof $primary !== 'function' || typeof $replica !== 'function' || seen.has($replica)) return
    seen.add($replica)
    hasWarned = replicasOf(() => $replica.call(extended)).some((replica) => routers.get(replica) !== router)
    if (hasWarned) warnOfOwnPool()
  }

  const { $extends: extend } = client
  client.$extends = function (extension) {
    const extended = extend.call(this, extension)
    inspect(extended)
    return extended
  }
  inspect(made)
}

function replicasOf(pick: NonNullable<WithReplicas['$replica']>): object[] {
  try {
    const picked = new Set(Array.from({ length: PICKS }, pick))
    return [...picked].flatMap((replica) => replica?._originalClient ?? [])
  } catch {
    // Another extension's method of that name may need arguments, or a request.
    return []
  }
}

function warnOfOwnPool(): void {
  process.emitWarning(
    "A replica in readReplicas() is not on this manager, so a scope's reads leave its transaction and updates can be " +
      "lost. Give the replica's pool to the manager's replicas option, and make its client with " +
      'scopedPrisma(txm, (adapter) => new PrismaClient({ adapter }), { pool: txm.readPool }).',
    { type: 'TxscopeWarning', code: 'TXSCOPE_PRISMA_REPLICA' },
  )
}

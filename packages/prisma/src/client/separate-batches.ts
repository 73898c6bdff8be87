import { PropagationError } from 'txscope'
import type { Router, ScopeRef } from 'txscope/driver'
import type { Internals, Loader, Request } from './internals.js'
import type { OwnTransactions } from './own-transactions.js'

/** Where the calls of one `$transaction([…])` came from. */
interface ArrayTransaction {
  readonly scope: ScopeRef | undefined
  isMixed: boolean
}

/**
 * Prisma merges the `findUnique` calls of one tick, and sends every batch from the first caller's async context. With
 * a loader for each scope, and one for all that is outside, that context is the right one for the whole batch.
 */
export function separateBatches(
  { _requestHandler: handler }: Internals,
  router: Router,
  transactions: OwnTransactions,
): void {
  const original = handler.dataloader as Loader
  const LoaderClass = original.constructor as new (options: Loader['options']) => Loader
  const arrays = new WeakMap<object, ArrayTransaction>()
  const loaders = new WeakMap<object, Loader>()
  const outside = {}

  const options: Loader['options'] = {
    ...original.options,
    // Prisma begins no transaction for an array of one. In a scope it must be a savepoint, with its isolation checked.
    singleLoader: (request) =>
      request.transaction?.kind === 'batch' && router.scope()
        ? sendArray([request]).then(([result]) => result)
        : original.options.singleLoader(request),
    batchLoader(requests) {
      const transaction = requests[0]?.transaction
      if (transaction?.kind !== 'batch') return original.options.batchLoader(requests)
      return arrays.get(transaction.lock)?.isMixed ? Promise.reject(mixedArrayError()) : sendArray(requests)
    },
  }

  function sendArray(requests: Request[]): Promise<unknown[]> {
    return transactions.sendArray(() => original.options.batchLoader(requests))
  }

  /** An array's calls stay together, so that they are refused as one and never split into two transactions. */
  function scopeOf({ transaction }: Request): ScopeRef | undefined {
    const scope = router.scope()
    if (transaction?.kind !== 'batch') return scope
    const array = arrays.get(transaction.lock) ?? { scope, isMixed: false }
    arrays.set(transaction.lock, array)
    array.isMixed ||= array.scope !== scope
    return array.scope
  }

  handler.dataloader = {
    request(request) {
      const key = scopeOf(request) ?? outside
      let loader = loaders.get(key)
      if (!loader) {
        loader = new LoaderClass(options)
        loaders.set(key, loader)
      }
      return loader.request(request)
    },
  }
}

function mixedArrayError(): PropagationError {
  return new PropagationError(
    'The calls in this $transaction([…]) belong to different scopes, so none of them was run. ' +
      'Make them all in one scope, and let no query extension start a scope for each.',
  )
}

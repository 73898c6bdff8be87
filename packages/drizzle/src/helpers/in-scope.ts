import { PropagationError, type Transaction } from 'txscope'
import { setUpOf } from '../client/set-up-of.js'
import type { Database } from './table-types.js'

/** Calls `fn` with the current transaction. Without one, `'required'` begins a scope and `'mandatory'` refuses. */
export async function inScope<T>(
  db: Database,
  name: string,
  propagation: 'required' | 'mandatory',
  fn: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const { txm } = setUpOf(db)
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
  const tx = txm.current()
  if (tx) return fn(tx)
  // Only the handle of a transaction has this method.
  if ('rollback' in db) {
    throw new PropagationError(`${name} cannot join Drizzle's own transaction outside a scope. Call it in txm.run().`)
  }
  return txm.run({ name, propagation }, fn)
}

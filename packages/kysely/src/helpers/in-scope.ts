import type { Kysely } from 'kysely'
import { PropagationError, type Transaction } from 'txscope'
import { managerOf } from '../manager-of.js'

/** Calls `fn` with the current transaction. Without one, `'required'` begins a scope and `'mandatory'` refuses. */
export async function inScope<DB, T>(
  db: Kysely<DB>,
  name: string,
  propagation: 'required' | 'mandatory',
  fn: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const txm = managerOf(db)
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
  const tx = txm.current()
  if (tx) return fn(tx)
  if (db.isTransaction) {
    throw new PropagationError(`${name} cannot join Kysely's own transaction outside a scope. Call it in txm.run().`)
  }
  return txm.run({ name, propagation }, fn)
}

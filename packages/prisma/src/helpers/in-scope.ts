import { PropagationError, type Transaction } from 'txscope'
import type { ModelTable } from '../models/model-table.js'
import { isInOwnTransaction, tableOf } from '../models/table-of.js'

/** Calls `fn` with the current transaction. Without one, `'required'` begins a scope and `'mandatory'` refuses. */
export async function inScope<T>(
  model: unknown,
  name: string,
  propagation: 'required' | 'mandatory',
  fn: (tx: Transaction, table: ModelTable) => Promise<unknown>,
): Promise<T> {
  const table = tableOf(model)
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
  const tx = table.txm.current()
  if (tx) return fn(tx, table) as Promise<T>
  if (isInOwnTransaction(model)) {
    throw new PropagationError(`${name} cannot join Prisma's own transaction outside a scope. Call it in txm.run().`)
  }
  return table.txm.run({ name, propagation }, (own) => fn(own, table)) as Promise<T>
}

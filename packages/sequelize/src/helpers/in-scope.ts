import type { Model, ModelStatic } from 'sequelize'
import type { Transaction } from 'txscope'
import { ModelTable } from './model-table.js'

/** Calls `fn` with the current transaction. Without one, `'required'` begins a scope and `'mandatory'` refuses. */
export async function inScope<T>(
  model: ModelStatic<Model>,
  name: string,
  propagation: 'required' | 'mandatory',
  fn: (tx: Transaction, table: ModelTable) => Promise<unknown>,
): Promise<T> {
  const table = new ModelTable(model)
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
  const tx = table.txm.current()
  if (tx) return fn(tx, table) as Promise<T>
  return table.txm.run({ name, propagation }, (own) => fn(own, table)) as Promise<T>
}

import { PropagationError, type Transaction } from 'txscope'
import type { ObjectLiteral, Repository } from 'typeorm'
import { scopeOf, stateOf } from '../client/runner-state.js'
import { sharedRunner } from '../client/shared-runner.js'
import { tableOf, type EntityTable } from './entity-table.js'

/** Calls `fn` with the repository's transaction. Without one, `'required'` begins a scope and `'mandatory'` refuses. */
export async function inScope<T>(
  repository: unknown,
  name: string,
  propagation: 'required' | 'mandatory',
  fn: (tx: Transaction, table: EntityTable) => Promise<unknown>,
): Promise<T> {
  const table = tableOf(repository)
  table.checkReadable()
  const { txm } = table.setup
  const runner = (repository as Repository<ObjectLiteral>).manager.queryRunner ?? sharedRunner(table.setup)
  const scope = scopeOf(table.setup, runner)
  const inOwnScope = (): Promise<unknown> => txm.run({ name, propagation }, (own) => fn(own, table))
  // `txm.run` would open a joined scope, where a conflict rolls everything back even if the caller catches it.
  const result = scope?.enter(() => {
    const tx = txm.current()
    return tx ? fn(tx, table) : inOwnScope()
  })
  if (result) return result as Promise<T>
  if (runner && stateOf(runner).ownsTransaction) {
    throw new PropagationError(`${name} cannot join TypeORM's own transaction outside a scope. Call it in txm.run().`)
  }
  return inOwnScope() as Promise<T>
}

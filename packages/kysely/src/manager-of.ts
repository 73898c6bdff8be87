import type { DialectAdapter, Kysely } from 'kysely'
import { InvalidOptionsError, type TransactionManager } from 'txscope'

/** The adapter is the one part of a dialect that every client derived from it still shows. */
const managers = new WeakMap<DialectAdapter, TransactionManager<unknown>>()

/** Notes which manager `adapter` was made for, and returns it. */
export function registerAdapter(adapter: DialectAdapter, txm: TransactionManager<unknown>): DialectAdapter {
  managers.set(adapter, txm)
  return adapter
}

/** `undefined` for anything but a client on a scoped dialect. */
export function findManager(db: Pick<Kysely<unknown>, 'getExecutor'>): TransactionManager<unknown> | undefined {
  return typeof db?.getExecutor === 'function' ? managers.get(db.getExecutor().adapter) : undefined
}

/** The manager that `db` sends its statements to. */
export function managerOf<DB>(db: Kysely<DB>): TransactionManager<unknown> {
  const txm = findManager(db)
  if (txm) return txm
  throw new InvalidOptionsError(
    'The first argument must be a Kysely instance that was made with scopedDialect(txm) or scopedKysely.',
  )
}

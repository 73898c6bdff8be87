import { InvalidOptionsError, type TransactionManager } from 'txscope'
import type { DrizzleDialect, Internals } from './internals.js'
import type { System } from './systems.js'

/** One database that `scopedDrizzle` has set up. */
export interface SetUp {
  readonly txm: TransactionManager<unknown>
  readonly system: System
  readonly database: Internals
}

/** By the dialect, which is the one part of a database that the handles of its transactions have too. */
const setUps = new WeakMap<DrizzleDialect, SetUp>()

/** Returns `false`, and changes nothing, for a database that has been set up before. */
export function registerSetUp(setUp: SetUp): boolean {
  const { dialect } = setUp.database
  if (setUps.has(dialect)) return false
  setUps.set(dialect, setUp)
  return true
}

/** The set-up behind a database, or behind the handle of one of its transactions. */
export function setUpOf(db: unknown): SetUp {
  const dialect = (db as Partial<Internals> | undefined)?.dialect
  const setUp = dialect && setUps.get(dialect)
  if (setUp) return setUp
  throw new InvalidOptionsError('The first argument must be a Drizzle database that was made with scopedDrizzle().')
}

import { InvalidOptionsError, PropagationError, type Transaction, type TransactionManager } from 'txscope'
import { check } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, storableName } from '../schemas.js'
import { reporter, type ErrorHandler } from '../report.js'
import { OWN_TRANSACTION, globalOptions, type WorkOptions } from '../scope-options.js'
import { demandOf } from './ballot.js'
import { Database } from './database.js'
import { DecisionLog } from './decision-log.js'
import type { Participant } from './participant.js'
import { recover, type CoordinatorRecovery } from './recover.js'
import type { Setup, Work } from './round.js'
import { runGlobal } from './run-global.js'

/** The options of {@link createCoordinator}. */
export interface CoordinatorOptions<Name extends string = string> {
  /**
   * The manager of the database that stores each decision to commit. It may be one of the participants, and then needs
   * a pool of at least two connections.
   */
  readonly log: TransactionManager
  /** The managers of the databases that commit together, each under a name of your choice. */
  readonly participants: Readonly<Record<Name, TransactionManager>>
  /**
   * Called with a `LeftPreparedError` and the participant's name when a run leaves work for `recover()`. Default: a
   * process warning.
   */
  readonly onError?: ErrorHandler<string> | undefined
}

/** Runs one transaction over several databases. The methods may be passed around without the object. */
export interface Coordinator<Name extends string = string> {
  /** Creates or upgrades its tables, in the log and in each participant. Any number of processes may call it at once. */
  migrate(this: void): Promise<void>

  /**
   * Runs `fn` in a transaction of every participant, and commits all of them or none. It resolves once the decision to
   * commit is stored in the log. After a conflict in any database, `fn` runs again.
   *
   * @throws `CommitUnknownError` if the outcome is not known. Any other rejection means that no database commits.
   * @throws `PropagationError` inside a participant's scope, and `StoredFormatError` if `migrate()` has not been run.
   */
  run<T>(this: void, fn: (transactions: Record<Name, Transaction>) => T): Promise<Awaited<T>>
  /**
   * Runs `fn` in a transaction of every participant, and commits all of them or none. `options`, such as `isolation`
   * and `timeoutMs`, apply to each participant's scope.
   *
   * @throws `CommitUnknownError` if the outcome is not known. Any other rejection means that no database commits.
   * @throws `PropagationError` inside a participant's scope, and `StoredFormatError` if `migrate()` has not been run.
   */
  run<T>(
    this: void,
    options: WorkOptions | undefined,
    fn: (transactions: Record<Name, Transaction>) => T,
  ): Promise<Awaited<T>>

  /**
   * Commits or rolls back the prepared transactions that a crash or a broken connection left behind, as the log says.
   * They keep their locks until then, so call it at start-up and now and then. It is safe while other runs are under
   * way.
   */
  recover(this: void): Promise<CoordinatorRecovery>
}

const manager = z.custom<TransactionManager>((value) => Boolean(value), 'expected a manager')
const schema = z.strictObject({
  log: manager,
  participants: z
    .record(storableName, manager)
    .refine((participants) => Object.keys(participants).length > 0, 'expected at least one'),
  onError: functionSchema<ErrorHandler<string>>().optional(),
})
const work = functionSchema<Work>()

/**
 * Creates a coordinator, which commits one transaction in several PostgreSQL or MySQL databases, or in none of them
 * (two-phase commit). Call `migrate()` on it once before the first run.
 *
 * @throws `InvalidOptionsError` if an option is bad, or if one manager is a participant twice.
 * @throws `UnsupportedError` if a manager is not on PostgreSQL or MySQL.
 *
 * @example
 * const coordinator = createCoordinator({ log: europe, participants: { europe, asia } })
 * await coordinator.run(async () => {
 *   await europe.pool.query('update accounts set balance = balance - 10 where id = 1')
 *   await asia.pool.query('update accounts set balance = balance + 10 where id = 2')
 * })
 */
export function createCoordinator<Name extends string>(options: CoordinatorOptions<Name>): Coordinator<Name> {
  const checked = check(schema, options, 'options')
  const log = new DecisionLog(Database.of(checked.log))
  const participants = Object.entries(checked.participants)
    .map(([name, txm]): Participant => ({ name, database: Database.of(txm) }))
    .sort((one, other) => (one.name < other.name ? -1 : 1))
  const setup: Setup = { log, participants, report: reporter('A two-phase commit', checked.onError) }
  const demand = demandOf(log, participants)
  checkDatabases(participants, demand)

  async function run(...args: unknown[]): Promise<unknown> {
    const fn = check(work, args.length > 1 ? args[1] : args[0], 'The function of coordinator.run()')
    const own = check(globalOptions, args.length > 1 ? args[0] : undefined, 'options')
    const inScope = participants.find(({ database }) => database.engine.router.scope())
    if (inScope) {
      throw new PropagationError(
        `coordinator.run() begins its own transactions, but was called inside a scope of "${inScope.name}". ` +
          "Call it outside that scope, or move that scope's work into it.",
      )
    }
    const name = own.name ?? (fn.name || 'two-phase commit')
    // 'requires-new' skips back-pressure, where two runs could each hold the place that the other waits for.
    return runGlobal(setup, { ...own, ...OWN_TRANSACTION, name, propagation: 'requires-new' }, fn)
  }

  return {
    async migrate() {
      for (const [database] of demand) await database.migrate()
    },
    run,
    recover: () => recover(log, participants),
  }
}

function checkDatabases(participants: readonly Participant[], demand: readonly [Database, number][]): void {
  if (new Set(participants.map(({ database }) => database)).size < participants.length) {
    throw new InvalidOptionsError('options.participants has the same manager twice. Name each once.')
  }
  if (demand.some(([{ engine }, count]) => count > engine.driver.poolSize)) {
    throw new InvalidOptionsError(
      'A log that is also a participant needs two connections at once, and its pool has one. Enlarge the pool.',
    )
  }
}

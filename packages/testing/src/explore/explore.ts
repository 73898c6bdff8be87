import { InvalidOptionsError, PropagationError, UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, SqlReader, type ManagerEngine } from 'txscope/driver'
import { isRollingBack } from '../rollback/rollback-after.js'
import { checkExploreOptions, type ActorFunction, type ExploreOptions } from './explore-options.js'
import { Lookout } from './lookout.js'
import { onPrimary } from './on-primary.js'
import { Run, type Setting } from './run.js'
import { Schedule } from './schedule.js'
import { Replay, Search, type Chooser } from './search.js'
import { poolTooSmall, Stage } from './stage.js'
import { Violation } from './violation.js'

/** What `explore` found. */
export interface Exploration {
  /** How many different orders it ran. */
  readonly schedules: number
  /** Whether that was all of them. It is `false` if it stopped at `maxSchedules`, at a violation, or after a replay. */
  readonly complete: boolean
  /** How many runs did not go as they had before under the same order. Above 0, some orders may have been missed. */
  readonly diverged: number
  /** The first schedule that went wrong, or `undefined` if none did. Throw it to see the timeline. */
  readonly violation: Violation | undefined
}

/** How long actors that were stopped get to run their error handling. */
const WIND_DOWN_MS = 1_000

/**
 * Looks for race conditions. It runs the actors on the real database, once for each order in which their statements can
 * interleave. It stops at the first order that breaks the invariant, deadlocks or hangs, and resolves with that as
 * `violation`.
 *
 * @throws `InvalidOptionsError` if an option is bad, or if no actor sends a statement through this manager.
 * @throws `PropagationError` inside a scope.
 * @throws `UnsupportedError` under `rollbackAfter`, on a database other than PostgreSQL or MySQL, if the pool lacks a
 * connection for each actor and one more, or if the server does not tell who is blocked.
 * @throws `LimitExceededError` if one schedule has 1,000 statements, and a plain `Error` if a step passes
 * `stepTimeoutMs`.
 *
 * @example
 * const { violation } = await explore(txm, {
 *   setup: () => txm.pool.query('delete from bookings'),
 *   actors: [() => book('Ann'), () => book('Bob')],
 *   invariant: async () => assert.equal(await countBookings(), 1),
 * })
 * if (violation) throw violation
 */
export async function explore<const Actors extends readonly ActorFunction[]>(
  txm: TransactionManager,
  options: ExploreOptions<Actors>,
): Promise<Exploration> {
  const engine = engineOf(txm)
  checkExploreOptions(options)
  const { maxSchedules = 1_000, stepTimeoutMs = 10_000, replay } = options
  refuseSharedTransaction(engine)

  const lookout = await Lookout.open(engine.driver)
  try {
    if (engine.driver.poolSize <= options.actors.length) throw poolTooSmall(engine.driver.poolSize)
    const setting = {
      lookout,
      reader: SqlReader.of(engine.driver.dialect),
      stepTimeoutMs,
      classify: txm.classify,
    }
    const play = (chooser: Chooser): Promise<Violation | undefined> =>
      playSchedule(engine, options as ExploreOptions, setting, chooser)
    return await onPrimary(engine, () =>
      replay ? playAgain(typeof replay === 'string' ? replay : replay.order, play) : playAll(maxSchedules, play),
    )
  } finally {
    lookout.close()
  }
}

type Play = (chooser: Chooser) => Promise<Violation | undefined>

async function playAll(maxSchedules: number, play: Play): Promise<Exploration> {
  const search = new Search()
  let violation: Violation | undefined
  while (!search.isExhausted && !violation && search.schedules < maxSchedules) violation = await search.next(play)
  return {
    schedules: search.schedules,
    complete: !violation && search.isExhausted,
    diverged: search.diverged,
    violation,
  }
}

/** A process's first run can have statements that later ones lack, as when an ORM asks for the server's version. */
async function playAgain(order: string, play: Play): Promise<Exploration> {
  for (let isWarm = false; ; isWarm = true) {
    const replay = new Replay(order)
    const violation = await play(replay)
    if (violation || replay.wasFaithful || isWarm) {
      return { schedules: 1, complete: false, diverged: Number(!replay.wasFaithful), violation }
    }
  }
}

async function playSchedule(
  engine: ManagerEngine,
  { setup, actors, invariant }: ExploreOptions,
  setting: Setting,
  chooser: Chooser,
): Promise<Violation | undefined> {
  await setup?.()
  const stage = new Stage(engine, actors)
  const run = new Run(stage, setting)
  const { moves, steps } = run.journal
  const names = actors.map(({ name }) => name)
  const schedule = (length?: number): Schedule => new Schedule(moves.join(''), steps.slice(0, length), names)

  let hasEnded = false
  try {
    hasEnded = await run.play(chooser)
  } finally {
    if (!hasEnded) await stage.clear(new Error('explore() has stopped this schedule.'), WIND_DOWN_MS)
    stage.close()
  }
  if (run.deadlock) return new Violation('deadlock', run.deadlock.error, schedule(run.deadlock.steps))
  if (!hasEnded) return new Violation('hang', new Error('each waits, and none can move.'), schedule())

  const outcomes = stage.actors.map(({ outcome }) => outcome as PromiseSettledResult<unknown>)
  if (!steps.some(({ kind }) => kind === 'statement')) throw nothingToExplore(outcomes)
  try {
    if ((await invariant?.(outcomes)) === false) throw new Error('it returned false.')
    return undefined
  } catch (error) {
    return new Violation('invariant', error, schedule())
  }
}

function refuseSharedTransaction(engine: ManagerEngine): void {
  if (engine.router.scope()) {
    throw new PropagationError('explore() was called inside a scope, which all its actors would join. Call it outside.')
  }
  if (isRollingBack(engine)) {
    throw new UnsupportedError(
      'explore() needs real transactions, and under rollbackAfter() there is only one. Call it in a test without that.',
    )
  }
}

function nothingToExplore(outcomes: readonly PromiseSettledResult<unknown>[]): Error {
  const failure = outcomes.find((outcome) => outcome.status === 'rejected')
  return new InvalidOptionsError(
    'No actor sent a statement through this manager, so explore() has nothing to interleave. Give it the manager ' +
      'that their ORM is on, and call the code directly, not over a socket.',
    failure && { cause: failure.reason },
  )
}

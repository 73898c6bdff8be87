import { AsyncLocalStorage } from 'node:async_hooks'
import { RetriesExhaustedError, type ScopeOptions } from 'txscope'
import type { AttemptInfo, BeginOptions, Connection, Interceptor, Outcome } from 'txscope/driver'
import type { Database } from './database.js'
import type { Participant } from './participant.js'
import { Round, type Setup, type Work } from './round.js'

/** One participant's call of `txm.run`. */
interface BranchCall {
  readonly database: Database
  readonly name: string | undefined
  /** All attempts of one call share this object, which tells them from the attempts of scopes that the call starts. */
  options?: BeginOptions
  attempt(attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome>
}

const calls = new AsyncLocalStorage<BranchCall>()
/** What wraps the connection of each attempt that is part of a round. */
const wrappers = new WeakMap<AttemptInfo, (real: Connection) => Connection>()
/** An interceptor costs a manager's every statement a little, so it is there only while a run needs it. */
const interceptions = new WeakMap<Database, { users: number; readonly remove: () => void }>()

/** Runs `work` in one scope of each participant, round after round, until they commit or fail as one. */
export async function runGlobal(setup: Setup, options: ScopeOptions, work: Work): Promise<unknown> {
  const withdrawn = new Map<Participant, unknown>()
  let round = new Round(setup, work)

  function join(participant: Participant, attempt: AttemptInfo, next: () => Promise<Outcome>): Promise<Outcome> {
    if (round.hasSeen(participant)) {
      round = new Round(setup, work)
      for (const [absent, cause] of withdrawn) round.withdraw(absent, cause)
    }
    const joined = round
    wrappers.set(attempt, (real) => joined.wrap(participant, real))
    return joined.attempt(participant, attempt, next)
  }

  async function runBranch(participant: Participant): Promise<unknown> {
    const { database } = participant
    const call: BranchCall = {
      database,
      name: options.name,
      attempt: (attempt, next) => join(participant, attempt, next),
    }
    const stopIntercepting = intercept(database)
    try {
      return await calls.run(call, () => database.txm.run(options, (tx) => round.enter(participant, tx)))
    } catch (error) {
      withdrawn.set(participant, error)
      round.withdraw(participant, error)
      throw error
    } finally {
      stopIntercepting()
    }
  }

  const results = await Promise.allSettled(setup.participants.map(runBranch))
  // A participant's call resolves only if all have committed, or if the caller asked for a rollback.
  const resolved = results.find((result) => result.status === 'fulfilled')
  if (resolved) return resolved.value
  const errors = [...withdrawn.values()]
  throw errors.find((error) => error instanceof RetriesExhaustedError) ?? errors[0]
}

function intercept(database: Database): () => void {
  const interception = interceptions.get(database) ?? {
    users: 0,
    remove: database.engine.intercept(interceptorOf(database)),
  }
  interceptions.set(database, interception)
  interception.users++
  return () => {
    interception.users--
    if (interception.users > 0) return
    interception.remove()
    interceptions.delete(database)
  }
}

function interceptorOf(database: Database): Interceptor {
  return {
    attempt(attempt, next) {
      const call = calls.getStore()
      if (call?.database !== database || call.name !== attempt.name) return next()
      call.options ??= attempt.options
      return call.options === attempt.options ? call.attempt(attempt, next) : next()
    },

    connect(attempt, next) {
      const wrap = attempt && wrappers.get(attempt)
      return wrap ? next().then(wrap) : next()
    },
  }
}

import type { Throttle } from '../admission/throttle.js'
import type { Engine } from '../engine.js'
import { LockPlan } from '../locks/lock-plan.js'
import type { CheckedLock } from '../locks/check-locks.js'
import { resolveOptions, type ResolvedOptions } from '../options/resolve-options.js'
import type { Attempt } from './attempt.js'
import { Deadline } from './deadline.js'
import type { Request } from './run-scope.js'

/** One call of a scope that begins a transaction: what its attempts share. */
export class Call {
  readonly engine: Engine
  readonly name: string
  readonly options: ResolvedOptions
  readonly ancestors: readonly Attempt[]
  /** Whether it passes through admission. Waiting there while an ancestor holds locks could deadlock. */
  readonly queues: boolean
  readonly throttle: Throttle | undefined
  readonly deadline: Deadline
  readonly startedAt = performance.now()
  /** The locks that each attempt takes before the function starts. */
  plan: LockPlan
  /** The current or last attempt. */
  attempt: Attempt | undefined
  /** The number of the current attempt, or during back-off of the next. */
  attempts = 1
  /** What the function returned in the current attempt. */
  value: unknown
  /** Whether the last attempt clashed with another transaction over something that it did not declare. */
  wasContended = false
  isOver = false
  readonly #stopWatching: (() => void) | undefined

  /** Throws, with nothing to clean up, if the options cannot be honoured. Otherwise `end` must be called. */
  constructor(engine: Engine, { name, options }: Request<unknown>) {
    this.engine = engine
    this.name = name
    this.options = resolveOptions(options, engine.defaults)
    this.ancestors = engine.context.ancestors
    this.queues = this.ancestors.length === 0 && options.propagation !== 'requires-new'
    this.plan = new LockPlan(this.options.locks)
    engine.driver.check(this.options.begin, this.plan.steps)

    engine.lifetime.enter(name, engine.context.origin?.call.isOver === false)
    this.throttle = this.queues && name !== engine.defaults.name ? engine.entrance?.joinThrottle(name) : undefined
    this.deadline = new Deadline(name, this.options.timeoutMs, this.options.signal)
    this.#stopWatching = engine.events.watchForSlow(this)
  }

  /** Has later attempts take `locks` up front, together with those that they take already. */
  learn(locks: readonly CheckedLock[]): void {
    this.plan = new LockPlan(this.options.locks, [...new Set([...this.plan.learned, ...locks])])
  }

  end(): void {
    this.isOver = true
    this.value = undefined
    this.#stopWatching?.()
    this.deadline.dispose()
    if (this.throttle) this.engine.entrance?.leaveThrottle(this.name, this.throttle)
    this.engine.lifetime.leave()
  }
}

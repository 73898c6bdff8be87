import type { ErrorKind } from '../classify.js'
import type { AttemptInfo } from '../port/index.js'
import type { BeginOptions, Result, Statement } from '../port/index.js'
import type { AttemptKeys } from '../idempotency/attempt-keys.js'
import { HeldLocks } from '../locks/held-locks.js'
import type { Isolation } from '../isolation.js'
import type { RetryPolicy } from '../retry/policy.js'
import type { Conflict } from '../retry/verdict.js'
import type { Call } from './call.js'
import { Hooks } from './hooks.js'
import type { InnerLimits } from './inner-limits.js'
import { Lease } from './lease.js'
import { SavepointStack } from './savepoint-stack.js'
import { Scope, type Failure } from './scope.js'
import { StatementQueue } from './statement-queue.js'
import { Unit } from './unit.js'

/** One try at a transaction: its parts, and what it has seen that bears on another try. */
export class Attempt implements AttemptInfo {
  readonly call: Call
  readonly name: string
  readonly number: number
  readonly options: BeginOptions
  readonly ancestors: readonly Attempt[]
  readonly startedAt = performance.now()

  readonly lease: Lease = new Lease(this)
  readonly queue: StatementQueue = new StatementQueue(this)
  readonly savepoints: SavepointStack = new SavepointStack(this.queue)
  readonly hooks: Hooks = new Hooks(this)
  readonly locks: HeldLocks = new HeldLocks(this)
  readonly root: Scope
  keys: AttemptKeys | undefined
  innerLimits: InnerLimits | undefined
  /** The level that the server says the transaction has, once somebody has asked. */
  actualIsolation: Isolation | undefined

  /** `undefined` if retry is off, or a `retry: false` scope was entered. */
  policy: RetryPolicy | undefined
  /** The first reason to run again. */
  conflict: Conflict | undefined
  /** The first clash with another transaction over something that the scope did not declare, retried or not. */
  contention: ErrorKind | undefined
  /** Whether the scope's function has been called. */
  hasStarted = false
  /** Whether the function returned and its owner had asked for a rollback. */
  voluntary = false
  admissionMs = 0

  #controller: AbortController | undefined
  #abandonment: Failure | undefined

  constructor(call: Call) {
    this.call = call
    this.name = call.name
    this.number = call.attempts
    this.options = call.options.begin
    this.ancestors = call.ancestors
    this.policy = call.options.retry
    this.root = new Scope(this, new Unit(undefined), undefined, call.name, undefined)
  }

  get scope(): Scope {
    return this.root
  }

  get canRetry(): boolean {
    return this.policy !== undefined && this.number < this.policy.maxAttempts
  }

  get isFitToCommit(): boolean {
    const { root } = this
    return !root.unit.rollbackRequested && !root.failure && !(this.conflict && this.policy)
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.#abandonment) this.#controller.abort(this.#abandonment.cause)
    return this.#controller.signal
  }

  /** Sends one of the engine's own statements, which waits for no savepoint's turn. */
  send(statement: Statement): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.savepoints.prepareFor(undefined)
      this.queue.push({ statement, scope: undefined, resolve, reject })
    })
  }

  /** Notes an error of this transaction, whoever goes on to catch it. `fallback` is its kind if it has no other. */
  observe(cause: unknown, fallback: ErrorKind = 'other'): void {
    const known = this.call.engine.classify(cause)
    const kind = known === 'other' ? fallback : known
    const isClash = kind === 'serialization' || kind === 'deadlock'
    if (isClash && this.hasStarted) this.contention ??= kind
    if (isClash && this.keys?.isOnlyLooking) this.conflict ??= { cause, kind, free: true }
    if (this.policy?.on.includes(kind)) this.conflict ??= { cause, kind }
  }

  /** Notes a clash that another attempt can mend, whatever `retry.on` lists. */
  noteConflict(cause: unknown): void {
    this.conflict ??= { cause, kind: this.call.engine.classify(cause) }
  }

  requestRetry(cause: unknown): void {
    if (this.canRetry) this.noteConflict(cause)
  }

  /** A conflict that was caught still spoils the attempt, unless there can be no other. */
  throwIfConflicted(): void {
    if (this.conflict && this.policy) throw this.conflict.cause
  }

  /** Makes this attempt the last, and those that it runs within: a retry of theirs would repeat it. */
  forbidRetry(): void {
    for (const attempt of [...this.ancestors, this]) attempt.policy = undefined
  }

  /** Before work that must not happen twice. If a retry is due already, that work should not start at all. */
  beginUnrepeatable(): void {
    for (const attempt of [...this.ancestors, this]) if (attempt.root.isOpen) attempt.throwIfConflicted()
    this.forbidRetry()
  }

  /** Gives the transaction up while its function runs on. */
  abandon(cause: unknown): void {
    this.root.doom(cause)
    this.abortSignal(cause)
    void this.queue.interrupt(cause)
  }

  abortSignal(cause: unknown): void {
    this.#abandonment ??= { cause }
    this.#controller?.abort(cause)
  }
}

import type { Result, Row, Statement } from '../port/index.js'
import type { ScopeRef } from '../port/index.js'
import { RollbackOnlyError, TransactionClosedError } from '../errors.js'
import type { Attempt } from './attempt.js'
import type { Deadline } from './deadline.js'
import { Handle } from './handle.js'
import type { Unit } from './unit.js'

/** Anything can be thrown, even `undefined`, so a failure is kept in a box. */
export interface Failure {
  readonly cause: unknown
}

/** One function's part in a transaction. It is what the async context holds, and what statements come from. */
export class Scope implements ScopeRef {
  readonly attempt: Attempt
  /** What is undone if it fails. A joined scope shares its parent's. */
  readonly unit: Unit
  readonly parent: Scope | undefined
  readonly name: string
  /** The nearest `timeoutMs` or `signal` of an inner scope. The outermost scope's belong to the call. */
  readonly deadline: Deadline | undefined
  /** The rows of its declared locks. */
  locked: Row[][] = []
  /** Whether it is a joined scope whose function has not settled. */
  isRunningJoined = false
  #isClosed = false
  #handle: Handle | undefined

  constructor(attempt: Attempt, unit: Unit, parent: Scope | undefined, name: string, deadline: Deadline | undefined) {
    this.attempt = attempt
    this.unit = unit
    this.parent = parent
    this.name = name
    this.deadline = deadline
  }

  /** A joined scope that returned stays open: what it left running belongs to the transaction that it joined. */
  get isOpen(): boolean {
    return !this.#isClosed && (this.parent?.isOpen ?? true)
  }

  /** Whether its unit is its own: it began the transaction, or made a savepoint. */
  get isOwner(): boolean {
    return this.unit !== this.parent?.unit
  }

  /** The first reason why its unit's work cannot be kept. */
  get failure(): Failure | undefined {
    return this.unit.failure ?? this.attempt.queue.failure
  }

  get handle(): Handle {
    return (this.#handle ??= new Handle(this))
  }

  /** The scope that a call through this one's handle or connection belongs to. */
  get innermost(): Scope {
    const current = this.attempt.call.engine.context.scope
    return current?.attempt === this.attempt ? current : this
  }

  /** `sender` is the ORM session that it comes through, if any. */
  send(statement: Statement, sender?: object): Promise<Result> {
    const { attempt, unit } = this
    return new Promise((resolve, reject) => {
      this.assertOpen('a statement')
      const done = statement.close ? unit.holdCursor(this, statement.close) : unit.hold()
      unit.inTurn(() => {
        if (this.isOpen) attempt.savepoints.prepareFor(sender)
        attempt.keys?.noteStatement(statement.sql)
        attempt.queue.push({
          statement,
          scope: this,
          resolve: (result) => (done(), resolve(result)),
          reject: (error) => (done(), reject(error)),
        })
      })
    })
  }

  /** Calls `action` at the point where a statement sent now would reach the connection's queue. */
  inTurn<T>(action: () => Promise<T>): Promise<T> {
    const turn = new Promise<T>((resolve, reject) => {
      this.unit.inTurn(() => (this.isOpen ? resolve(action()) : reject(this.closedError('a statement'))))
    })
    return this.track(turn)
  }

  enter<T>(fn: () => T): T {
    return this.attempt.call.engine.context.enter(this, fn)
  }

  track<T>(work: Promise<T>): Promise<T> {
    const done = this.unit.hold()
    work.then(done, done)
    return work
  }

  /** Settles like `work`, or rejects when its `deadline` expires. */
  race<T>(work: Promise<T>): Promise<T> {
    return this.deadline?.race(work) ?? work
  }

  forbidRetry(): void {
    this.attempt.forbidRetry()
  }

  /** Makes its unit rollback-only. */
  doom(cause: unknown): void {
    this.unit.failure = this.failure ?? { cause }
  }

  throwIfFailed(): void {
    const { failure } = this
    if (failure) throw new RollbackOnlyError(this.name, failure.cause)
  }

  /** Refuses all further work from this scope and those inside it, and takes back what has not been sent. */
  close(): void {
    this.#isClosed = true
    this.unit.scopeClosed(this.isOwner)
    this.attempt.queue.sweep()
  }

  assertOpen(what: string): void {
    if (!this.isOpen) throw this.closedError(what)
  }

  closedError(what: string): TransactionClosedError {
    return new TransactionClosedError(
      `Scope "${this.name}" has ended, so ${what} from it was refused. Await all of a scope's work before it ends. ` +
        'A timer or shared client that was first made in a scope keeps its context: make it under txm.detach(), ' +
        'or give it the plain pool.',
    )
  }
}

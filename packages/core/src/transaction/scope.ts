import { checkFunction } from '../check.js'
import type { Context } from '../context.js'
import { PropagationError, RollbackOnlyError, scopeEndedError, type Failure } from '../errors.js'
import type { AttemptInfo, AttemptRef, Operations, Result, Row, ScopeRef, Settings, Statement } from '../port/index.js'
import type { Deadline } from '../time/deadline.js'
import type { Attempt } from './attempt.js'
import { BufferedWrite, type Explain } from './buffered-write.js'
import type { Client, Via } from './client.js'
import type { Conflicts } from './conflicts.js'
import type { HookFunction, HookKind } from './hooks.js'
import type { Outside } from './outside.js'
import { ScopedStatement } from './scoped-statement.js'
import { SiblingTurns } from './sibling-turns.js'
import type { Transaction } from './transaction.js'
import { Unit } from './unit.js'

export type ScopeContext = Context<Scope, Outside>

/** What all the scopes of one manager share. */
export interface ScopeEnvironment {
  readonly context: ScopeContext
  readonly operations: Pick<Operations, 'readOnly' | 'writes' | 'lingering'>
}

/** What an inner scope has of its own. */
export interface InnerSetup {
  readonly name: string
  readonly role: 'join' | 'savepoint'
  readonly deadline: Deadline | undefined
  readonly readOnly: boolean
  /** Those that a savepoint's scope adds to its parent's. */
  readonly settings?: Settings | undefined
  /** Given for a scope that nobody declared: the async context of an ORM's own transaction. */
  readonly client?: Client
}

const NONE: readonly Scope[] = []
const UNREAD: Result = { rows: [], rowCount: 0 }

/** One function's part in a transaction. It is what the async context holds, and what statements come from. */
export class Scope implements ScopeRef {
  readonly name: string
  readonly attempt: Attempt
  readonly conflicts: Conflicts
  /** What is undone if it fails. A joined scope shares its parent's. */
  readonly unit: Unit
  /** The scope that began the transaction. */
  readonly root: Scope
  /** The nearest `timeoutMs` or `signal` of an inner scope. The outermost scope's belong to the call. */
  readonly deadline: Deadline | undefined
  /** Whether it, or a scope around it, asked for `readOnly` in a transaction that can write. */
  readonly refusesWrites: boolean
  /** The transaction's settings, with those of the savepoint scopes around it. */
  readonly settings: Settings | undefined
  /** The ORM transaction whose async context it is in. */
  readonly client: Client | undefined
  /** The scope that its code sees: itself, unless it is only the async context of an ORM's transaction. */
  readonly declared: Scope
  /** The rows of its declared locks. */
  locked: Row[][] | undefined
  handle: Transaction | undefined
  /** Of a root: what interceptors see of its attempt. */
  info: AttemptInfo | undefined

  readonly #environment: ScopeEnvironment
  /** The scope whose unit it shares, or itself. */
  readonly #owner: Scope
  /** The nearest scope with a unit or an ORM transaction of its own. ORM transactions directly under it are siblings. */
  readonly #host: Scope
  #siblingTurns: SiblingTurns | undefined
  readonly #depth: number
  #parent: Scope | undefined
  /** How the function of a joined scope stands. One that has returned stays open, for the work that it left running. */
  #join: 'running' | 'returned' | 'failed' | undefined
  /** Of an owner: the least depth at which one of its joined scopes has failed. */
  #failedDepth = Infinity
  /** Of a root: the roots of the transactions that were open around its call, outermost first. */
  #ancestors = NONE

  private constructor(environment: ScopeEnvironment, attempt: Attempt, parent?: Scope, inner?: InnerSetup) {
    const joins = parent && inner?.role === 'join'
    this.name = inner?.name ?? attempt.name
    this.attempt = attempt
    this.conflicts = attempt.conflicts
    this.unit = !parent ? attempt.unit : joins ? parent.unit : new Unit(parent.unit)
    this.root = parent?.root ?? this
    this.deadline = inner?.deadline ?? parent?.deadline
    this.refusesWrites = parent?.refusesWrites === true || (inner?.readOnly === true && !attempt.options.readOnly)
    const around = parent ? parent.settings : attempt.options.settings
    this.settings = inner?.settings ? { ...around, ...inner.settings } : around
    this.client = inner?.client ?? parent?.client
    this.declared = parent && inner?.client ? parent.declared : this
    this.#environment = environment
    this.#host = joins && !inner.client ? parent.#host : this
    this.#owner = joins ? parent.#owner : this
    this.#depth = parent ? parent.#depth + 1 : 0
    this.#parent = parent && parent.#nearestLive()
    this.#join = joins ? 'running' : undefined
  }

  static root(environment: ScopeEnvironment, attempt: Attempt, ancestors: readonly Scope[]): Scope {
    const root = new Scope(environment, attempt)
    root.#ancestors = ancestors
    return root
  }

  /** The open transactions that may be waiting for code which runs in `origin` or has stepped out of it, outermost first. */
  static transactionsAround(origin: Scope | undefined): readonly Scope[] {
    return origin ? [...origin.ancestors, origin.root].filter(({ isOpen }) => isOpen) : NONE
  }

  child(setup: InnerSetup): Scope {
    return new Scope(this.#environment, this.attempt, this, setup)
  }

  /** Takes constant time however deep the joins are, unless one of them has failed. */
  get isOpen(): boolean {
    const owner = this.#owner
    if (!this.unit.takesWork || this.#isUnderFailedJoin(owner.#failedDepth)) return false
    return owner.#parent?.isOpen ?? true
  }

  /** Whether its unit is its own: it began the transaction, or made a savepoint. */
  get isOwner(): boolean {
    return this.#owner === this
  }

  /** Whether it, or a savepoint scope around it, has settings that the transaction has not. */
  get hasOwnSettings(): boolean {
    return this.settings !== this.attempt.options.settings
  }

  get attemptRef(): AttemptRef {
    return this.attempt
  }

  get siblingTurns(): SiblingTurns {
    this.#host.#siblingTurns ??= new SiblingTurns()
    return this.#host.#siblingTurns
  }

  get isRunningJoin(): boolean {
    return this.#join === 'running'
  }

  get isInRunningJoin(): boolean {
    return this.#nearestLive().isRunningJoin
  }

  get usesPool(): boolean {
    return this.isOpen && this.attempt.usesPool
  }

  /** The roots of the transactions that this one was started from, as by `'requires-new'`; outermost first. */
  get ancestors(): readonly Scope[] {
    return this.root.#ancestors
  }

  /** The first reason why its unit's work cannot be kept. */
  get failure(): Failure | undefined {
    return this.unit.failure ?? this.statementFailure
  }

  /** The error that has left the transaction unfit to commit, until a savepoint is rolled back. */
  get statementFailure(): Failure | undefined {
    return this.attempt.statementFailure
  }

  /** The scope that a call through this one's handle or connection belongs to. */
  get innermost(): Scope {
    const current = this.#environment.context.scope
    return current?.root === this.root ? current : this
  }

  /** Whether it is `outer`, or inside it. `outer` must still be running. */
  isWithin(outer: ScopeRef): boolean {
    let inner = this.#parent
    while (inner && inner !== outer) inner = inner.#parent
    return this === outer || inner !== undefined
  }

  /** Runs a statement of the user's. `via` is the ORM transaction whose handle it comes through, if any. */
  execute(statement: Statement, via?: Via): Promise<Result> {
    if (!this.refusesWrites && !via?.isReadOnly) return this.#submit(statement, via, undefined)
    const { operations } = this.#environment
    if (operations.readOnly) return operations.readOnly(statement, (part) => this.send(part, via))
    return this.#submit(statement, via, (text, connection) => operations.writes(text, connection))
  }

  /** Runs a statement that the engine needs for this scope, such as a lock's. `readOnly` does not hold for it. */
  send(statement: Statement, via?: Via): Promise<Result> {
    return this.#submit(statement, via, undefined)
  }

  /** Takes a write that goes ahead of the next statement, or with COMMIT. The scope must be open. */
  buffer(statement: Statement, explain: Explain): void {
    const write = new BufferedWrite(statement, this, this.attempt.writeBudget, explain)
    this.unit.inTurn(() => this.attempt.buffer(write, this.client))
  }

  /**
   * Like `send`, but honours `Statement.isBuffered`, except as the transaction's first statement: a connection that had
   * died in the pool would then look like a lost COMMIT, and not be retried.
   */
  sendOrBuffer(statement: Statement, explain: Explain): Promise<Result> {
    if (!statement.isBuffered || !this.attempt.hasConnected || !this.isOpen) return this.send(statement)
    this.buffer(statement, explain)
    return Promise.resolve(UNREAD)
  }

  /** Calls `action` at the point where a statement sent now would reach the connection's queue. */
  inTurn<T>(action: () => Promise<T>): Promise<T> {
    const turn = new Promise<T>((resolve, reject) => {
      this.unit.inTurn(() => (this.isOpen ? resolve(action()) : reject(scopeEndedError(this.name, 'a statement'))))
    })
    return this.track(turn)
  }

  enter<T>(fn: () => T): T {
    return this.#environment.context.enter(this, fn)
  }

  track<T>(work: Promise<T>): Promise<T> {
    const release = (): void => this.unit.release()
    this.unit.hold()
    work.then(release, release)
    return work
  }

  /** Settles like `work`, or rejects when its `deadline` expires. */
  race<T>(work: Promise<T>): Promise<T> {
    return this.deadline?.race(work) ?? work
  }

  /** Makes this attempt the last, and those that it runs within: a retry of theirs would repeat it. */
  forbidRetry(): void {
    for (const { conflicts } of [...this.ancestors, this]) conflicts.forbidRetry()
  }

  addHook(kind: HookKind, fn: HookFunction): void {
    checkFunction(fn, `${kind}()`)
    this.assertOpen(`${kind}()`)
    this.attempt.addHook(kind, fn, this.unit, this.client)
  }

  /** Makes its unit rollback-only. */
  doom(cause: unknown): void {
    this.unit.failure = this.failure ?? { cause }
  }

  throwIfFailed(): void {
    const { failure } = this
    if (failure) throw new RollbackOnlyError(this.name, failure.cause)
  }

  assertOpen(what: string): void {
    if (!this.isOpen) throw scopeEndedError(this.name, what)
  }

  /** For a joined scope whose function has returned. */
  markReturned(): void {
    this.#join = 'returned'
    this.#parent = this.#parent && this.#parent.#nearestLive()
  }

  /** Refuses all further work from this scope and those inside it, and takes back what has not been sent. */
  close(): void {
    if (this.isOwner) {
      this.unit.close()
    } else {
      this.#join = 'failed'
      this.#owner.#failedDepth = Math.min(this.#owner.#failedDepth, this.#depth)
      this.unit.closeUnreadCursors()
    }
    this.attempt.sweep()
  }

  /** For a root, once nothing of its attempt is running. */
  end(): void {
    this.attempt.advance('ended')
    // A chain of calls, each begun in the last, would otherwise keep them all.
    if (this.#ancestors.length > 0) this.#ancestors = this.#ancestors.filter(({ isOpen }) => isOpen)
  }

  #submit(statement: Statement, via: Via | undefined, writes: Operations['writes'] | undefined): Promise<Result> {
    return new Promise((settle) => {
      this.assertOpen('a statement')
      if (statement.cursorScope) this.#assertSettingsOf(statement.cursorScope as Scope)
      const { attempt, unit } = this
      const sender = via?.client ?? this.client
      const queued = new ScopedStatement(statement, this, unit, settle, writes)
      if (!unit.isSuspended) return attempt.enqueue(queued, sender, via)
      // The rollback of an overtaken savepoint would let go of the locks that the read took. And under a
      // savepoint's own settings it could read another tenant's rows.
      const mayOvertake = statement.isCursorRead && this.#environment.operations.lingering?.(statement) !== 'lock'
      unit.inTurn(
        () => attempt.enqueue(queued, sender, via),
        mayOvertake ? () => attempt.makeIdle() && attempt.overlays === 0 : undefined,
      )
    })
  }

  #assertSettingsOf(opener: Scope): void {
    if (opener.settings === this.settings || opener.root !== this.root) return
    throw new PropagationError(
      `A stream was opened in scope "${opener.name}" and read in "${this.name}", which has other settings, so it could ` +
        "give another tenant's rows. Read it in the scope that opened it.",
    )
  }

  /** Itself or the nearest scope around it that can still fail. A joined scope that has returned cannot. */
  #nearestLive(): Scope {
    if (this.#join !== 'returned') return this
    let scope = this.#parent as Scope
    while (scope.#join === 'returned') scope = scope.#parent as Scope
    return scope
  }

  #isUnderFailedJoin(failedDepth: number): boolean {
    if (this.#join === 'failed') return true
    for (let scope = this.#parent; scope && scope.#depth >= failedDepth; scope = scope.#parent) {
      if (scope.#join === 'failed') return true
    }
    return false
  }
}

import type { ErrorKind } from '../classify.js'
import { Lease, type Connect, type Inspector } from '../connection/lease.js'
import { StatementQueue } from '../connection/statement-queue.js'
import type { Failure } from '../errors.js'
import type { Isolation } from '../isolation.js'
import type { CheckedLock } from '../locks/check-locks.js'
import type { ReplicaMode } from '../options/options.js'
import type { RetryPolicy } from '../options/retry-policy.js'
import type {
  AttemptRef,
  AttemptState,
  BeginOptions,
  Connection,
  Gate,
  KeyRecord,
  Operations,
  Outcome,
  Placement,
  Result,
  Statement,
} from '../port/index.js'
import { Aborter } from '../time/aborter.js'
import type { Deadline } from '../time/deadline.js'
import type { BufferedWrite } from './buffered-write.js'
import { HARMLESS, HELPER, type Client, type Via } from './client.js'
import { ClientWatch } from './client-watch.js'
import { Conflicts, type Activity, type Conflict } from './conflicts.js'
import { HeldKeys } from './held-keys.js'
import { HeldLocks } from './held-locks.js'
import { Hooks, type DueHook, type HookFunction, type HookKind } from './hooks.js'
import { InnerLimits } from './inner-limits.js'
import { canFollow, type Phase } from './phase.js'
import { SavepointStack } from './savepoint-stack.js'
import type { ScopedStatement } from './scoped-statement.js'
import { SettingLayers } from './setting-layers.js'
import { Unit } from './unit.js'
import { WriteBudget } from './write-budget.js'

/** What the attempts of one call know of each other. */
export interface CallHistory {
  lastConflict: Conflict | undefined
}

/** What an attempt asks about the servers of a database that has several. */
export interface Topology {
  /** Whether an idle connection that has refused a write refuses them all. Never rejects. */
  isDemoted(connection: Connection): Promise<boolean>
  /** Whether a replica gave `error` only because it is a replica. */
  needsPrimary(error: unknown): boolean
}

/** All that an attempt is given. */
export interface AttemptSetup {
  readonly name: string
  /** Counted from 1. */
  readonly number: number
  readonly options: BeginOptions
  /** `undefined` if retry is off. */
  readonly policy: RetryPolicy | undefined
  readonly operations: Pick<Operations, 'savepoint' | 'mayRollBack' | 'writes' | 'lingering' | 'localSettings'>
  readonly classify: (error: unknown) => ErrorKind
  readonly isCuredByRetry: (error: unknown) => boolean
  readonly connect: Connect
  /** Which replicas its scope allows. */
  readonly replica: ReplicaMode | false
  readonly topology: Topology
  /** The same object for all attempts of the call, and the conflict that ended the one before this. */
  readonly history: CallHistory
  /** Whether the driver is to be called in the async context of each statement's sender. */
  readonly keepsContext: boolean
}

/**
 * One try at a transaction: its phase, its connection, and the parts that know what it holds. It knows no
 * scope and no caller. The parts that most transactions never need are made at their first use.
 */
export class Attempt implements AttemptRef, AttemptState, Inspector {
  readonly name: string
  readonly number: number
  readonly options: BeginOptions
  readonly replica: ReplicaMode | false
  readonly conflicts: Conflicts
  readonly call: CallHistory
  /** The transaction's own unit. */
  readonly unit = new Unit(undefined)
  /** Aborts when the attempt is given up. */
  readonly abandonment = new Aborter()
  /** The level that the server says the transaction has, once somebody has asked. */
  actualIsolation: Isolation | undefined
  /** Where it runs, once it has a connection, if the manager has replicas. */
  placement: Placement | undefined
  /** How many savepoint scopes have settings of their own on the connection. */
  overlays = 0
  /** Where it is to queue with other processes. It is set before it has a connection. */
  gates: readonly Gate[] | undefined

  #phase: Phase = 'waiting'
  /** The first write that the server has refused, in a transaction that did not ask to be read-only. */
  #refusedWrite: Failure | undefined

  readonly #operations: AttemptSetup['operations']
  readonly #topology: Topology
  readonly #isCuredByRetry: AttemptSetup['isCuredByRetry']
  readonly #lease: Lease
  readonly #queue: StatementQueue
  #savepoints: SavepointStack | undefined
  #settings: SettingLayers | undefined
  #watch: ClientWatch | undefined
  #locks: HeldLocks | undefined
  #keys: HeldKeys | undefined
  #limits: InnerLimits | undefined
  #hooks: Hooks | undefined
  #writeBudget: WriteBudget | undefined

  constructor(setup: AttemptSetup) {
    const { name, number, options, policy, operations, classify, connect, history, keepsContext } = setup
    this.name = name
    this.number = number
    this.options = options
    this.conflicts = new Conflicts(number, policy, classify, this.#activity.bind(this))
    this.call = history
    this.replica = setup.replica
    this.#operations = operations
    this.#topology = setup.topology
    this.#isCuredByRetry = setup.isCuredByRetry
    this.#lease = new Lease(options, this, connect)
    this.#queue = new StatementQueue(name, this.#lease, this.#onError.bind(this), keepsContext)
  }

  // Its life

  get phase(): Phase {
    return this.#phase
  }

  /** The only place where the phase changes. */
  advance(next: Phase): void {
    if (!canFollow(this.#phase, next)) throw new Error(`An attempt cannot go from ${this.#phase} to ${next}.`)
    this.#phase = next
    if (next === 'committing' || next === 'rolling-back' || next === 'ended') {
      this.unit.close()
      this.#queue.close()
    }
    if (next === 'ended') this.#hooks = undefined
  }

  get canRetry(): boolean {
    return this.conflicts.canRetry
  }

  get isFitToCommit(): boolean {
    const { rollbackRequested, failure } = this.unit
    return !rollbackRequested && !failure && !this.#queue.failure && !this.conflicts.isSpoiled
  }

  /** Whether COMMIT can follow: the buffered writes, if there are any, then go with it. It must follow at once. */
  leaveWritesToCommit(): boolean {
    return this.#queue.leaveBufferToCommit()
  }

  /** Sends COMMIT and releases the connection. Never rejects. */
  commit(deadline: Deadline, graceMs: number): Promise<Outcome> {
    this.advance('committing')
    return this.#lease.commit(deadline, graceMs, this.#queue.isRunning, this)
  }

  /** Ends the transaction without a commit and releases the connection, however that goes. Never rejects. */
  async rollBack(deadline: Deadline, cause: unknown, isVoluntary = false): Promise<Outcome> {
    this.advance('rolling-back')
    if (!isVoluntary || this.conflicts.first) this.abandonment.abort(cause)
    await this.#queue.stop(!deadline.expiry)
    return this.#lease.rollBack(deadline, cause, this)
  }

  /** Gives the transaction up while its function runs on. */
  abandon(cause: unknown): void {
    this.unit.failure ??= this.#queue.failure ?? { cause }
    this.abandonment.abort(cause)
    this.#queue.interrupt(cause)
  }

  get signal(): AbortSignal {
    return this.abandonment.signal
  }

  // Its connection

  /** Whether it has a connection of the primary's pool, or is in line for one. */
  get usesPool(): boolean {
    return this.#lease.usesPool && this.placement?.server !== 'replica'
  }

  /** Whether it has ever had a connection. */
  get hasConnected(): boolean {
    return this.#lease.hasConnected
  }

  /** A write can also be refused by an inner scope or a routine, so only the idle connection can tell of a failover. */
  mustClose(connection: Connection, commitFailure: unknown): Promise<boolean> | undefined {
    if (commitFailure !== undefined) this.#noteIfRefusedWrite(commitFailure)
    const refused = this.#refusedWrite
    if (!refused) return undefined
    return this.#topology.isDemoted(connection).then((isDemoted) => {
      if (isDemoted) this.conflicts.noteDemotion(refused.cause)
      return isDemoted
    })
  }

  /** Takes the connection ahead of any statement. If there is none to be had, the transaction has failed. */
  connect(): Promise<void> {
    return this.#queue.settled()
  }

  /** Sends the buffered writes, and resolves once they have been answered. Never rejects. */
  flush(): Promise<void> {
    this.#queue.flush()
    return this.#queue.settled()
  }

  /** How long it waited for its connection. */
  get connectionMs(): number {
    return this.#lease.waitedMs
  }

  /** The first error of a statement since the transaction was last fit to commit. */
  get statementFailure(): Failure | undefined {
    return this.#queue.failure
  }

  /** Sends the buffered writes. Says whether a statement queued now would run first, in a transaction that has not failed. */
  makeIdle(): boolean {
    this.#queue.flush()
    return this.#queue.isEmpty && !this.#queue.failure
  }

  /** Whether the server is working for a scope that has ended. */
  get isRunningStraggler(): boolean {
    return this.#queue.isRunningStraggler
  }

  /**
   * Queues a scope's statement, behind the savepoints and settings that are due. `sender` is the ORM transaction that it
   * counts for, and `via` the one whose handle it came through.
   */
  enqueue(queued: ScopedStatement | BufferedWrite, sender: Client | undefined, via: Via | undefined): void {
    queued.via = via?.client
    if (this.#savepoints && !queued.isAbandoned) {
      this.#savepoints.prepareFor(sender)
      this.#switchSettings(queued, sender, via)
      if (via !== HARMLESS) this.#watch?.note(queued.statement, sender, via?.client)
    }
    const keys = this.#keys
    if (keys?.hasInnerWitness && this.#operations.mayRollBack(queued.statement)) keys.distrustInnerWitnesses()
    this.#queue.push(queued)
  }

  /** Like `enqueue`, but nothing is sent for it. */
  buffer(write: BufferedWrite, sender: Client | undefined): void {
    this.#queue.buffer(() => this.enqueue(write, sender, undefined))
  }

  /** Sends one of the engine's own statements, which waits for no savepoint's turn. */
  send(statement: Statement): Promise<Result> {
    this.#savepoints?.prepareFor(undefined)
    this.#settings?.switchTo(undefined, [], () => {})
    return this.#queue.send(statement)
  }

  /** Takes back the unsent statements of scopes that have ended. */
  sweep(): void {
    this.#queue.sweep()
  }

  // What it holds

  get savepoints(): SavepointStack {
    if (this.#savepoints) return this.#savepoints
    const { localSettings } = this.#operations
    this.#settings = localSettings && new SettingLayers(localSettings, (queued) => this.#queue.push(queued))
    this.#watch = new ClientWatch(this.name, {
      lingering: (statement) => this.#operations.lingering?.(statement),
      writes: (statement) => this.#operations.writes(statement, this.#lease.connection),
    })
    this.#savepoints = new SavepointStack(this.#operations, this.#queue, this.#settings)
    return this.#savepoints
  }

  get locks(): HeldLocks {
    this.#locks ??= new HeldLocks()
    return this.#locks
  }

  get keys(): HeldKeys {
    this.#keys ??= new HeldKeys()
    return this.#keys
  }

  get limits(): InnerLimits {
    this.#limits ??= new InnerLimits(this.options)
    return this.#limits
  }

  get writeBudget(): WriteBudget {
    this.#writeBudget ??= new WriteBudget()
    return this.#writeBudget
  }

  /** The locks that the next attempt should take up front. */
  get missedLocks(): readonly CheckedLock[] | undefined {
    return this.#locks?.missed
  }

  /** The key to ask about if the answer to COMMIT is lost. */
  get witness(): KeyRecord | undefined {
    return this.#keys?.witness
  }

  get lacksGeneratedKey(): boolean {
    return this.#keys?.wantsGenerated === true && !this.witness && (!!this.#lease.connection || !this.#queue.isEmpty)
  }

  addHook(kind: HookKind, fn: HookFunction, unit: Unit, client: Client | undefined): void {
    this.#savepoints?.noteHookIn(unit, client)
    this.#hooks ??= new Hooks()
    this.#hooks.add(kind, fn, unit, client)
  }

  get hookCount(): number {
    return this.#hooks?.count ?? 0
  }

  /** An ORM's transaction goes back to a point at which there were `hookCount` hooks. */
  undoClientWork(client: Client, hookCount: number): void {
    this.#hooks?.undoSince(hookCount, client)
    if (this.#keys?.hasInnerWitness) this.#keys.distrustInnerWitnesses()
  }

  /** Ends an ORM transaction's local settings. COMMIT waits for that, because deferred triggers would run under them. */
  endClient(client: Client): void {
    const hasWritten = this.#watch?.end(client)
    if (!this.#settings) return
    if (hasWritten) this.#lookForDeferredWork(this.#settings.namesOf(client))
    this.unit.hold()
    this.#settings.end(client, () => this.unit.release())
  }

  /** The next `beforeCommit` hook, as long as the transaction is on its way to COMMIT. */
  nextBeforeCommit(): (() => unknown) | undefined {
    return this.unit.takesWork && this.isFitToCommit ? this.#hooks?.nextBeforeCommit() : undefined
  }

  hooksAfter(outcome: Outcome, willRetry: boolean): DueHook[] {
    return this.#hooks?.dueAfter(outcome, willRetry) ?? []
  }

  refuseToRepeat(): never {
    const cause = this.call.lastConflict?.cause ?? new Error(`Scope "${this.name}" cannot repeat its work.`)
    this.conflicts.forbidRetry()
    this.unit.failure ??= { cause }
    throw cause
  }

  /** A setting that cannot be kept to its transaction is not made, and the scope cannot commit. */
  #switchSettings(queued: ScopedStatement | BufferedWrite, sender: Client | undefined, via: Via | undefined): void {
    const { localSettings } = this.#operations
    if (!localSettings || !this.#settings) return
    try {
      const owner = via === HELPER ? this.#settings.ownerFor(sender) : via?.client
      const names = via?.client ? localSettings.namesIn(queued.statement, this.#lease.connection) : []
      this.#settings.switchTo(owner, names, (error) => queued.block(error))
    } catch (cause) {
      queued.block(cause)
      this.unit.failure ??= { cause }
    }
  }

  #lookForDeferredWork(names: readonly string[]): void {
    const statement = names.length > 0 && this.#operations.localSettings?.deferredWork?.(names)
    if (!statement) return
    this.unit.hold()
    this.#queue.push({
      statement,
      resolve: ({ rows }) => {
        if (rows.length > 0) this.#watch?.warnOfDeferredTrigger()
        this.unit.release()
      },
      reject: () => this.unit.release(),
    })
  }

  #activity(): Activity {
    if (this.#keys?.isOnlyLooking) return 'lookup'
    return this.#phase === 'preparing' ? 'set-up' : 'work'
  }

  #onError(cause: unknown, isLoss: boolean): void {
    this.conflicts.observe(cause, isLoss ? 'connection' : 'other')
    this.#noteIfRefusedWrite(cause)
    if (this.#isCuredByRetry(cause)) this.conflicts.note(cause)
    if (this.placement?.server === 'replica' && this.#topology.needsPrimary(cause)) this.conflicts.note(cause)
    // Its locks are gone, so whatever it does under them should stop.
    if (isLoss) this.abandonment.abort(cause)
  }

  #noteIfRefusedWrite(cause: unknown): void {
    if (!this.options.readOnly && this.conflicts.classify(cause) === 'read-only') this.#refusedWrite ??= { cause }
  }
}

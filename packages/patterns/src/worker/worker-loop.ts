import { isDeepStrictEqual } from 'node:util'
import { RetriesExhaustedError, TransactionClosedError, type Transaction, type TransactionManager } from 'txscope'
import { backoffMs, sleep, type Backoff, type ManagerEngine, type Row } from 'txscope/driver'
import { Deferred } from '../deferred.js'
import { RowUnchangedError } from '../errors.js'
import { reporter } from '../report.js'
import { BRIEF_RETRY, OWN_TRANSACTION, UNDONE_BY_ANY_ERROR } from '../scope-options.js'
import { FailedRows } from './failed-rows.js'
import { Queue, type Claimed, type RowKey } from './queue.js'
import type { CheckedWorkerOptions } from './worker-options.js'

const FIRST_PAUSE_MS = 5
const RECONNECT: Backoff = { baseDelayMs: 5, maxDelayMs: 500 }
/** How a claim fails on a server that is away, or that a failover has made read-only. */
const OUTAGES = new Set(['connection', 'read-only'])

/** One call of the scope. A retry after a conflict claims anew, and may get another row. */
interface Turn {
  /** The key of the failed row that it is for, if it is for one. */
  readonly retrying: RowKey | undefined
  claimed?: Claimed | undefined
  /** Whether the handler's scope has been rolled back. Only known for a row that has been here before. */
  wasUndone?: boolean
  /** Whether its claim found no server that could serve. */
  metOutage?: boolean
}

/**
 * Runs up to `concurrency` loops of one scope after another. A loop that finds a row starts another loop, and one that
 * finds none ends, so an idle worker is one timer and one query a pause.
 */
export class WorkerLoop {
  readonly #options: CheckedWorkerOptions
  readonly #name: string
  readonly #txm: TransactionManager
  readonly #engine: ManagerEngine
  readonly #queue: Queue
  readonly #failed = new FailedRows()
  /** The keys of the latest rows, to notice one that comes straight back. */
  readonly #recent = new Set<string>()
  readonly #maxLoops: number
  readonly #inScope: (turn: Turn) => Promise<void>
  readonly #startLoop: () => void
  readonly #report: (error: unknown, row?: Row) => void
  readonly #stopped = new Deferred()
  #loops = 0
  #isStopping = false
  #wasRetry = false
  /** How many loops have ended since a row was last found. */
  #idlePolls = 0
  #timer: NodeJS.Timeout | undefined

  /** Starts at once. */
  constructor(txm: TransactionManager, engine: ManagerEngine, options: CheckedWorkerOptions) {
    const name = `worker of ${options.claim.table}`
    this.#options = options
    this.#name = options.options.name ?? name
    this.#txm = txm
    this.#engine = engine
    this.#queue = new Queue(options.claim, engine)
    this.#maxLoops = Math.min(options.concurrency, engine.driver.poolSize)
    this.#report = reporter(`The ${name}`, options.onError)
    this.#inScope = txm.wrap({ name, ...options.options, ...OWN_TRANSACTION, ...UNDONE_BY_ANY_ERROR }, (turn: Turn) =>
      this.#claimAndHandle(turn, txm.current() as Transaction),
    )
    this.#startLoop = () => {
      if (this.#loops < this.#maxLoops && !this.#isStopping) txm.detach(() => void this.#loop())
    }
    this.#startLoop()
  }

  stop(): Promise<void> {
    this.#isStopping = true
    clearTimeout(this.#timer)
    if (this.#loops === 0) this.#stopped.resolve()
    return this.#stopped.promise
  }

  async #loop(): Promise<void> {
    this.#loops++
    while (!this.#isStopping && (await this.#takeTurn())) this.#idlePolls = 0
    this.#loops--
    if (this.#isStopping) return void this.stop()

    clearTimeout(this.#timer)
    this.#idlePolls++
    const idleMs = backoffMs(this.#idlePolls, { baseDelayMs: FIRST_PAUSE_MS, maxDelayMs: this.#options.pollMs })
    const pauseMs = Math.min(idleMs, this.#failed.msUntilDue + 1)
    this.#timer = setTimeout(this.#startLoop, Math.max(pauseMs, 1))
  }

  /** Resolves to whether there may be more to do. Never rejects. */
  async #takeTurn(): Promise<boolean> {
    const retrying = this.#wasRetry ? undefined : this.#failed.takeDue()
    const turn: Turn = { retrying }
    const isRetry = retrying !== undefined
    this.#wasRetry = isRetry
    try {
      await this.#runReconnecting(turn)
      // The handler called setRollbackOnly().
      if (turn.wasUndone) throw new RowUnchangedError(this.#options.claim.table)
      if (isRetry) this.#failed.forget(retrying)
      return isRetry || turn.claimed !== undefined
    } catch (error) {
      const { claimed } = turn
      if (claimed) this.#failed.add(claimed.key)
      else if (isRetry) this.#failed.postpone(retrying)
      // The manager has been closed, and will not open again.
      if (!claimed && error instanceof TransactionClosedError) this.#isStopping = true
      this.#report(error, claimed?.row)
      return claimed !== undefined
    }
  }

  /** Gets past a broken connection, but tells of an outage soon, and gives up at once when the worker stops. */
  async #runReconnecting(turn: Turn): Promise<void> {
    for (let failures = 1; ; failures++) {
      turn.metOutage = false
      try {
        return await this.#inScope(turn)
      } catch (error) {
        if (!turn.metOutage) throw error
        if (failures === BRIEF_RETRY.maxAttempts) throw new RetriesExhaustedError(this.#name, failures, error)
        if (!this.#isStopping) await sleep(backoffMs(failures, RECONNECT))
        if (this.#isStopping) throw error
      }
    }
  }

  /**
   * The scope's own retry would wait for the server until its deadline. `maxAttempts` would prevent that, but would also
   * overrule the `retry` in the manager's defaults.
   */
  async #claim(turn: Turn, tx: Transaction): Promise<Claimed | undefined> {
    const { retrying } = turn
    try {
      return await (retrying ? this.#queue.claimOnly(tx, retrying) : this.#queue.claimAnyBut(tx, this.#failed.keys))
    } catch (error) {
      turn.metOutage = OUTAGES.has(this.#txm.classify(error))
      if (turn.metOutage) this.#engine.router.scope()?.forbidRetry()
      throw error
    }
  }

  async #claimAndHandle(turn: Turn, tx: Transaction): Promise<void> {
    const isRetry = turn.retrying !== undefined
    turn.claimed = undefined
    turn.wasUndone = false
    const claimed = await this.#claim(turn, tx)
    if (!claimed || this.#isStopping) return
    const { row, key } = claimed
    // The row failed in another loop while this claim was on its way.
    if (!isRetry && this.#failed.has(key)) return
    turn.claimed = claimed
    this.#startLoop()

    if (!this.#comesBack(key) && !isRetry) return void (await this.#options.handle(row, tx))
    await this.#options.handle({ ...row }, tx)
    this.#refuseIfUnchanged(turn, tx, row, key)
  }

  #comesBack({ identity }: RowKey): boolean {
    if (this.#recent.has(identity)) return true
    if (this.#recent.size >= 2 * this.#maxLoops) this.#recent.delete(this.#recent.values().next().value as string)
    this.#recent.add(identity)
    return false
  }

  /**
   * Fails the scope if the handler left the row unchanged. That costs a statement, so it is only for a row that was
   * seen before.
   */
  #refuseIfUnchanged(turn: Turn, tx: Transaction, row: Row, key: RowKey): void {
    tx.afterRollback(() => {
      turn.wasUndone = true
    })
    // The check is a hook, so that it also sees the statements that the handler did not await.
    tx.beforeCommit(async () => {
      const now = await this.#queue.claimOnly(tx, key)
      if (isDeepStrictEqual({ ...now?.row }, { ...row })) throw new RowUnchangedError(this.#options.claim.table)
    })
  }
}

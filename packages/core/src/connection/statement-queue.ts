import { AsyncResource } from 'node:async_hooks'
import { scopeEndedError, TransactionClosedError, type Failure } from '../errors.js'
import { Line, type Place } from '../line.js'
import type { Connection, Result, Statement } from '../port/index.js'
import { nextTick, realTimers, waitAtMost } from '../time/clock.js'
import { CLEANUP_MS, type Lease } from './lease.js'
import { isFailureOfAnother, type Queued, type StatementFailure } from './queued.js'

/** Told of each error that the queue sees, and whether it is the loss of an idle or busy connection. */
export type ErrorListener = (cause: unknown, isLoss: boolean) => void

type Batch = readonly Place<Queued>[]

/** The most statements that are offered to the driver for one round trip. */
const MAX_BATCH = 100
/** How long a statement that was left running may take to finish. Cancelling it costs the connection. */
const STRAGGLER_MS = 100
const NO_BATCH: Batch = []

/** Puts one transaction's statements on its connection, a round trip at a time, and sees every error that comes back. */
export class StatementQueue {
  /** The first error since the transaction was last fit to commit. */
  failure: StatementFailure | undefined
  readonly #name: string
  readonly #lease: Lease
  readonly #onError: ErrorListener
  readonly #keepsContext: boolean
  readonly #waiting = new Line<Queued>()
  /** What waits behind `#waiting` for a statement that somebody needs the answer to, or for COMMIT. */
  #buffer: Queued[] = []
  #isBuffering = false
  /** The front of `#waiting`, while it is with the driver. */
  #running = NO_BATCH
  #onIdle: (() => void)[] | undefined
  #onSettled: (() => void)[] | undefined
  #isDraining = false
  #isClosed = false
  /** Set when nothing can be sent any more: the connection was not to be had, or was given up. */
  #broken: Failure | undefined
  #interruption: Promise<void> | undefined

  /** With `keepsContext`, the driver is called in the async context of a batch's first sender, as tracing needs. */
  constructor(name: string, lease: Lease, onError: ErrorListener, keepsContext: boolean) {
    this.#name = name
    this.#lease = lease
    this.#onError = onError
    this.#keepsContext = keepsContext
  }

  /** Whether the server is working for a sender that has ended. */
  get isRunningStraggler(): boolean {
    return this.#running.some(({ value }) => value.isAbandoned)
  }

  get isEmpty(): boolean {
    return this.#waiting.first === undefined && this.#buffer.length === 0
  }

  push(queued: Queued): void {
    if (this.#refuse(queued)) return
    if (this.#keepsContext) queued.origin = new AsyncResource('txscope.statement')
    if (this.#isBuffering) return void this.#buffer.push(queued)
    this.flush()
    this.#waiting.push(queued)
    this.#startDraining()
  }

  /** All that `action` pushes stays unsent until the next `push` or `flush`. */
  buffer(action: () => void): void {
    this.#isBuffering = true
    try {
      action()
    } finally {
      this.#isBuffering = false
    }
  }

  /** Sends what has been buffered. */
  flush(): void {
    if (this.#buffer.length === 0) return
    for (const queued of this.#buffer) this.#waiting.push(queued)
    this.#buffer = []
    this.#startDraining()
  }

  /** Resolves once there is a connection, or none is to be had, and all but the buffer has been answered. */
  settled(): Promise<void> {
    if (!this.#isDraining) {
      this.#isDraining = true
      nextTick(() => (this.#lease.hasConnected || this.#refusal() ? this.#drain() : this.#connect()))
    }
    return new Promise((resolve) => {
      this.#onSettled ??= []
      this.#onSettled.push(resolve)
    })
  }

  /** Gives the buffer to the driver, to go with the COMMIT that must follow at once. Says whether nothing is left. */
  leaveBufferToCommit(): boolean {
    if (this.#buffer.length === 0) return this.isEmpty
    const { connection } = this.#lease
    if (!connection?.executeWithCommit || this.#isDraining || this.#buffer.length > MAX_BATCH) return false
    const writes = this.#buffer.filter((queued) => !queued.isAbandoned)
    if (writes.length === 0) return true
    if (this.#refusal() || writes.some((write) => write.needsEarlierAnswers || write.refusal?.(connection)))
      return false
    const answer = connection.executeWithCommit(writes.map(({ statement }) => statement))
    if (!answer) return false
    this.#buffer = []
    this.#running = writes.map((write) => this.#waiting.push(write))
    void answer.then((results) => this.#finish(connection, results))
    return true
  }

  /** Whether the driver has statements that it has not answered. */
  get isRunning(): boolean {
    return this.#running.length > 0
  }

  /** Queues a statement that no scope's end takes back. */
  send(statement: Statement): Promise<Result> {
    return new Promise((resolve, reject) => this.push({ statement, resolve, reject }))
  }

  /** Rejects the unsent statements that could not be sent any more. */
  sweep(): void {
    const last = this.#running.at(-1)
    this.#select(last ? last.next : this.#waiting.first, Infinity)
  }

  /** Takes nothing more, not even from the engine, and drops the buffer. */
  close(): void {
    this.#isClosed = true
    this.#buffer = []
    this.sweep()
  }

  /** For a closed queue: resolves once no statement is running. One that `mayFinish` gets a moment before it is stopped. */
  async stop(mayFinish: boolean): Promise<void> {
    if (this.#running.length > 0 && mayFinish) await waitAtMost(STRAGGLER_MS, this.#idle(), realTimers)
    if (this.#running.length > 0) this.interrupt(scopeEndedError(this.#name, 'a statement'))
    await this.#interruption
    // A promise keeps the async context that made it, which may be an earlier scope's.
    this.#interruption = undefined
  }

  /** Stops the running statement and destroys the connection: a cancel request may strike late, and hit another. */
  interrupt(cause: unknown): void {
    this.#interruption ??= this.#cancel(cause)
  }

  async #cancel(cause: unknown): Promise<void> {
    const lease = this.#lease
    this.#break(cause)
    await waitAtMost(CLEANUP_MS, Promise.all([lease.connection?.cancel(), this.#idle()]))
    lease.release(true)
    await waitAtMost(CLEANUP_MS, this.#idle())
  }

  #idle(): Promise<void> {
    if (this.#running.length === 0) return Promise.resolve()
    return new Promise((resolve) => {
      this.#onIdle ??= []
      this.#onIdle.push(resolve)
    })
  }

  #startDraining(): void {
    if (this.#isDraining) return
    this.#isDraining = true
    // By the next tick, the statements that were issued together have all come through their ORM's promises.
    nextTick(() => this.#drain())
  }

  /** Sends the next batch, and is called again when that has been answered. */
  #drain(): void {
    const { connection } = this.#lease
    const ready = this.#select(this.#waiting.first, connection?.executeBatch ? MAX_BATCH : 1)
    const batch = ready.length > 1 ? untilDependent(ready) : ready
    if (batch.length === 0) this.#rest()
    else if (connection) this.#run(connection, batch)
    else this.#connect()
  }

  #rest(): void {
    this.#isDraining = false
    if (this.#onSettled) for (const resolve of this.#onSettled.splice(0)) resolve()
  }

  #connect(): void {
    this.#lease
      .acquire((cause) => this.#lose(cause))
      .then(
        () => this.#drain(),
        (cause: unknown) => {
          if (!this.#isClosed && !this.#broken) this.#onError(cause, false)
          this.#break(cause)
          this.#drain()
        },
      )
  }

  #run(connection: Connection, batch: Batch): void {
    const origin = batch[0]?.value.origin
    this.#running = batch
    const answer = origin ? origin.runInAsyncScope(send, undefined, connection, batch) : send(connection, batch)
    answer.then(
      (value) => this.#finish(connection, Array.isArray(value) ? value : [{ status: 'fulfilled', value }]),
      (reason: unknown) => this.#finish(connection, [{ status: 'rejected', reason }]),
    )
  }

  #finish({ state }: Connection, results: readonly PromiseSettledResult<Result>[]): void {
    const batch = this.#running
    this.#running = NO_BATCH
    this.#settle(batch, results, state === 'open' || state === 'idle')
    if (this.#onIdle) for (const resolve of this.#onIdle.splice(0)) resolve()
    this.#drain()
  }

  /** The driver stops at the first failure. The rest of the batch stays in line. */
  #settle(batch: Batch, results: readonly PromiseSettledResult<Result>[], isFit: boolean): void {
    if (isFit && !this.#broken) this.failure = undefined
    for (const [index, result] of results.entries()) {
      const place = batch[index] as Place<Queued>
      this.#waiting.remove(place)
      if (result.status === 'fulfilled') {
        place.value.resolve(result.value)
      } else if (this.#broken) {
        // What our own cancel request did to the statement is no reason to retry.
        place.value.reject(this.#broken.cause)
      } else {
        this.#onError(result.reason, false)
        const { via } = place.value
        if (!isFit) this.failure ??= { cause: result.reason, via }
        place.value.reject(isFailureOfAnother(this.failure, via) ? this.failure.cause : result.reason)
      }
    }
    if (!isFit) this.failure ??= { cause: this.#endedError() }
  }

  /** At most `count` statements from `start` on that may still be sent. It rejects the others that it passes. */
  #select(start: Place<Queued> | undefined, count: number): Batch {
    if (!start) return NO_BATCH
    const batch: Place<Queued>[] = []
    let place: Place<Queued> | undefined = start
    while (place && batch.length < count) {
      const next: Place<Queued> | undefined = place.next
      if (this.#refuse(place.value)) this.#waiting.remove(place)
      else batch.push(place)
      place = next
    }
    return batch
  }

  #break(cause: unknown): void {
    this.#broken ??= { cause }
    this.failure ??= this.#broken
    this.sweep()
  }

  #lose(cause: unknown): void {
    if (this.#isClosed || this.#broken) return
    this.failure ??= { cause }
    this.#onError(cause, true)
  }

  /** Rejects a statement that must not reach the server, where it might autocommit, and says whether it did. */
  #refuse(queued: Queued): boolean {
    const own = queued.refusal?.(this.#lease.connection)
    const refusal = own ? { cause: own } : this.#refusal()
    if (refusal) queued.reject(refusal.cause)
    return refusal !== undefined
  }

  #refusal(): Failure | undefined {
    if (this.#isClosed) return { cause: scopeEndedError(this.#name, 'a statement') }
    if (this.#broken) return this.#broken
    const state = this.#lease.connectionState
    if (state === 'ended') return { cause: this.#endedError() }
    if (state !== 'lost' && state !== 'rolled-back') return undefined
    this.failure ??= { cause: this.#endedError() }
    return this.failure
  }

  #endedError(): Error {
    const how = this.#lease.connectionState === 'ended' ? 'by one of its own statements' : 'by the database'
    return new TransactionClosedError(
      `The transaction of scope "${this.#name}" was ended ${how}, so nothing more runs in it. ` +
        'Leave COMMIT and ROLLBACK to the scope.',
    )
  }
}

function untilDependent(batch: Batch): Batch {
  const dependent = batch.findIndex(({ value }, index) => index > 0 && value.needsEarlierAnswers)
  return dependent === -1 ? batch : batch.slice(0, dependent)
}

function send(connection: Connection, batch: Batch): Promise<Result | PromiseSettledResult<Result>[]> {
  try {
    if (connection.executeBatch && batch.length > 1) {
      return connection.executeBatch(batch.map(({ value }) => value.statement))
    }
    return connection.execute((batch[0] as Place<Queued>).value.statement)
  } catch (error) {
    return Promise.reject(error)
  }
}

import { AsyncResource } from 'node:async_hooks'
import type { Connection, Result, Statement } from '../port/index.js'
import { TransactionClosedError } from '../errors.js'
import { Line, type Place } from '../line.js'
import type { Attempt } from './attempt.js'
import { waitAtMost } from './deadline.js'
import { CLEANUP_MS } from './lease.js'
import type { Failure, Scope } from './scope.js'

/** A statement that waits for the connection. */
export interface Queued {
  readonly statement: Statement
  /** `undefined` for the engine's own, which no scope's end takes back. */
  readonly scope: Scope | undefined
  resolve(result: Result): void
  reject(error: unknown): void
  /** The sender's async context, kept only while an interceptor may want it. */
  origin?: AsyncResource
}

/** The most statements that are offered to the driver for one round trip. */
const MAX_FLIGHT = 100

/** Puts an attempt's statements on its connection, one flight at a time, and sees every error that comes back. */
export class StatementQueue {
  /** The first error since the transaction was last fit to commit. */
  failure: Failure | undefined
  readonly #attempt: Attempt
  readonly #waiting = new Line<Queued>()
  /** The front of `#waiting`, while it is with the driver. */
  #flight: Place<Queued>[] = []
  #landed: (() => void)[] = []
  #isDraining = false
  #isClosed = false
  /** Set when nothing can be sent any more: the connection was not to be had, or was given up. */
  #broken: Failure | undefined
  #interruption: Promise<void> | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  get isRunning(): boolean {
    return this.#flight.length > 0
  }

  get isInterrupted(): boolean {
    return this.#interruption !== undefined
  }

  /** Whether the server is working for a scope that has ended. */
  get isRunningStraggler(): boolean {
    return this.#flight.some(({ value }) => value.scope?.isOpen === false)
  }

  push(queued: Queued): void {
    if (this.#refuse(queued)) return
    if (this.#attempt.call.engine.interceptors.any) queued.origin = new AsyncResource('txscope.statement')
    this.#waiting.push(queued)
    if (this.#isDraining) return
    this.#isDraining = true
    // By the next tick, the statements that were issued together have all come through their ORM's promises.
    process.nextTick(() => void this.#drain())
  }

  /** Resolves once the running flight has landed. */
  idle(): Promise<void> {
    return new Promise((resolve) => (this.isRunning ? this.#landed.push(resolve) : resolve()))
  }

  /** Rejects the unsent statements that could not be sent any more. */
  sweep(): void {
    const last = this.#flight.at(-1)
    for (let place = last ? last.next : this.#waiting.first; place; place = place.next) {
      if (this.#refuse(place.value)) this.#waiting.remove(place)
    }
  }

  /** Takes nothing more, not even from the engine. */
  close(): void {
    this.#isClosed = true
    this.sweep()
  }

  /** Stops the running statement and destroys the connection: a cancel request may strike late, and hit another. */
  interrupt(reason: unknown): Promise<void> {
    return (this.#interruption ??= this.#cancel(reason))
  }

  async #cancel(cause: unknown): Promise<void> {
    const { lease } = this.#attempt
    this.#broken = { cause }
    this.failure ??= this.#broken
    this.sweep()
    await waitAtMost(CLEANUP_MS, Promise.all([lease.connection?.cancel(), this.idle()]))
    lease.release(true)
    await waitAtMost(CLEANUP_MS, this.idle())
  }

  async #drain(): Promise<void> {
    const { lease } = this.#attempt
    while (this.#board(1).length > 0 && !lease.connection) {
      try {
        await lease.acquire((error) => this.#lose(error))
      } catch (cause) {
        this.#attempt.observe(cause)
        this.#broken ??= { cause }
        this.failure ??= this.#broken
      }
    }
    for (let connection; (connection = lease.connection);) {
      const flight = (this.#flight = this.#board(connection.executeBatch ? MAX_FLIGHT : 1))
      if (flight.length === 0) break
      let results: PromiseSettledResult<Result>[]
      try {
        results = await fly(connection, flight)
      } catch (reason) {
        results = [{ status: 'rejected', reason }]
      }
      this.#land(connection, results)
    }
    this.#isDraining = false
    this.sweep()
  }

  /** The next statements that may still be sent, at most `seats` of them. */
  #board(seats: number): Place<Queued>[] {
    const flight: Place<Queued>[] = []
    for (let place = this.#waiting.first; place && flight.length < seats; place = place.next) {
      if (this.#refuse(place.value)) this.#waiting.remove(place)
      else flight.push(place)
    }
    return flight
  }

  #land({ state }: Connection, results: readonly PromiseSettledResult<Result>[]): void {
    const flight = this.#flight
    const isFit = state === 'open' || state === 'idle'
    this.#flight = []
    if (isFit && !this.#broken) this.failure = undefined
    results.forEach((result, index) => {
      const place = flight[index] as Place<Queued>
      this.#waiting.remove(place)
      if (result.status === 'fulfilled') return place.value.resolve(result.value)
      // What our own cancel request did to the statement is no reason to retry.
      if (this.#broken) return place.value.reject(this.#broken.cause)
      this.#attempt.observe(result.reason)
      if (!isFit) this.failure ??= { cause: result.reason }
      place.value.reject(result.reason)
    })
    if (!isFit) this.failure ??= { cause: this.#endedError() }
    if (this.#landed.length > 0) for (const resolve of this.#landed.splice(0)) resolve()
  }

  #lose(cause: unknown): void {
    if (this.#isClosed || this.#broken) return
    this.failure ??= { cause }
    this.#attempt.observe(cause, 'connection')
    // Its locks are gone, so whatever it does under them should stop.
    this.#attempt.abortSignal(cause)
  }

  /** Rejects a statement that must not reach the server, where it might autocommit, and says whether it did. */
  #refuse(queued: Queued): boolean {
    const refusal = this.#refusalOf(queued)
    if (refusal) queued.reject(refusal.cause)
    return refusal !== undefined
  }

  #refusalOf({ scope }: Queued): Failure | undefined {
    const { root, lease } = this.#attempt
    if (this.#isClosed || scope?.isOpen === false) return { cause: (scope ?? root).closedError('a statement') }
    if (this.#broken) return this.#broken
    const { state } = lease
    if (state === 'ended') return { cause: this.#endedError() }
    if (state === 'lost' || state === 'rolled-back') return (this.failure ??= { cause: this.#endedError() })
    return undefined
  }

  #endedError(): Error {
    const how = this.#attempt.lease.state === 'ended' ? 'by one of its own statements' : 'by the database'
    return new TransactionClosedError(
      `The transaction of scope "${this.#attempt.name}" was ended ${how}, so nothing more runs in it. ` +
        'Leave COMMIT and ROLLBACK to the scope.',
    )
  }
}

function fly(connection: Connection, flight: readonly Place<Queued>[]): Promise<PromiseSettledResult<Result>[]> {
  const statements = flight.map(({ value }) => value.statement)
  const send = (): Promise<PromiseSettledResult<Result>[]> =>
    connection.executeBatch && statements.length > 1
      ? connection.executeBatch(statements)
      : connection.execute(statements[0] as Statement).then((value) => [{ status: 'fulfilled', value }])
  const origin = flight[0]?.value.origin
  return origin ? origin.runInAsyncScope(send) : send()
}

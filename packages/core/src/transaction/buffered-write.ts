import type { Queued } from '../connection/queued.js'
import { isError, RollbackOnlyError, type Failure } from '../errors.js'
import type { Statement } from '../port/index.js'
import type { Client } from './client.js'
import type { Unit } from './unit.js'
import type { WriteBudget } from './write-budget.js'

/** The scope that a buffered write comes from. */
export interface Writer {
  readonly name: string
  readonly unit: Unit
  /** The ORM transaction whose async context it is in. */
  readonly client: Client | undefined
  /** The first reason why its unit's work cannot be kept. */
  readonly failure: Failure | undefined
}

/** Gives what the scope is to fail with, for the error of one of its buffered writes. */
export type Explain = (error: unknown) => unknown

const DROPPED = new Error('The buffered write was dropped, because its work has been undone.')

/** A write that nobody waits for. It outlives its scope's function, and its failure is its unit's. */
export class BufferedWrite implements Queued {
  readonly statement: Statement
  origin: Queued['origin']
  via: Client | undefined
  readonly #writer: Writer
  /** The open ORM transaction that it is part of. */
  readonly #client: Client | undefined
  readonly #budget: WriteBudget
  readonly #size: number
  readonly #explain: Explain
  #obstacle: Error | undefined

  constructor(statement: Statement, writer: Writer, budget: WriteBudget, explain: Explain) {
    const client = writer.client?.begun
    this.statement = statement
    this.#writer = writer
    this.#client = client?.isRolledBack ? undefined : client
    this.#budget = budget
    this.#explain = explain
    this.#size = budget.add(statement)
    writer.unit.unansweredWrites++
  }

  get isAbandoned(): boolean {
    return this.#writer.unit.undoneBy !== undefined || this.#client?.isRolledBack === true
  }

  /** A statement that had to go ahead of it has failed with `error`. */
  block(error: unknown): void {
    this.#obstacle ??= error as Error
  }

  refusal(): Error | undefined {
    return this.isAbandoned ? DROPPED : (this.#writer.unit.writeRefusal ?? this.#obstacle)
  }

  resolve(): void {
    this.#release()
  }

  reject(error: unknown): void {
    const { unit, failure } = this.#writer
    this.#release()
    if (this.isAbandoned) return
    if (error === unit.writeRefusal) unit.failure ??= { cause: error }
    else if (failure && failure.cause !== error) unit.failure ??= failure
    else unit.failWrite(this.#explain(error), refusalFor(this.#writer.name, error))
  }

  #release(): void {
    this.#writer.unit.unansweredWrites--
    this.#budget.remove(this.#size)
  }
}

/** The write's error is not among its causes, or a `catch` around the later statement would take it for its own. */
function refusalFor(scope: string, error: unknown): Error {
  const reason = isError(error) ? error.message : String(error)
  return new RollbackOnlyError(scope, new Error(`a buffered write failed (${reason})`))
}

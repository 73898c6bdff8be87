import type { ClientSession, MongoClient, ReadPreference } from 'mongodb'
import { ReadOnlyError, TransactionClosedError } from 'txscope'
import type { Adjustment, BeginOptions, Connection, ConnectionState, Outcome, Result, Statement } from 'txscope/driver'
import { classify, OperationTimeoutError } from '../classify.js'
import { workOf, type Placement, type Work } from '../work.js'
import { commit } from './commit.js'
import { killSession } from './kill-session.js'
import { Opening, TRANSACTION } from './opening.js'

/**
 * One session, with at most one transaction. It holds no socket: the client picks one for each operation. After any
 * failed operation the transaction takes nothing more, because the server may have aborted it, or lost that write alone.
 */
export class MongoConnection implements Connection {
  state: ConnectionState = 'idle'
  readonly #client: MongoClient
  #session: ClientSession | undefined
  #placement: Placement = {}
  #opening: Opening | undefined
  #isReadOnly = false
  #limits: Adjustment = {}
  #phase: 'working' | 'committing' | 'given up' = 'working'
  /** Whether the server may have the transaction open, or be working in it, although the session cannot tell. */
  #isInDoubt = false
  /** What is on the session just now, and what rejects its caller. */
  #running: { readonly work: Promise<unknown>; readonly reject: (error: unknown) => void } | undefined

  constructor(client: MongoClient) {
    this.#client = client
  }

  get native(): ClientSession | undefined {
    return this.#session
  }

  begin({ readOnly, lockTimeoutMs, statementTimeoutMs }: BeginOptions): void {
    const session = this.#client.startSession()
    session.startTransaction(TRANSACTION)
    this.#session = session
    // A transaction has concerns of its own, and reads from the primary, whatever an operation or its client prefers.
    const readPreference = primaryOf(this.#client)
    const placement = { session, readPreference, readConcern: undefined, writeConcern: undefined }
    this.#placement = placement
    this.#opening = new Opening(session, this.#placement, () => this.#phase === 'given up')
    this.#isReadOnly = readOnly === true
    this.#limits = { lockTimeoutMs, statementTimeoutMs }
  }

  async execute(statement: Statement): Promise<Result> {
    const work = workOf(statement)
    if (work.adjustment) {
      this.#limits = { ...this.#limits, ...work.adjustment }
      return resultOf(undefined)
    }
    if (work.lock && this.#opening) return resultOf((await this.#open(this.#opening, [statement]))[0])
    this.#refuseIfUnfit(work)
    this.#opening = undefined
    const value = await this.#run(statement, () => work.run(this.#placement))
    if (this.#session && work.hasFailed?.(value as never)) this.state = 'rolled-back'
    return resultOf(value)
  }

  /** A session does one thing at a time. Only the locks that open a transaction go together, so that they wait together. */
  async executeBatch(statements: readonly Statement[]): Promise<PromiseSettledResult<Result>[]> {
    const opening = this.#opening
    const end = opening ? statements.findIndex(({ native }) => !(native as Work | undefined)?.lock) : 0
    if (!opening || end === 0) return Promise.allSettled([this.execute(statements[0] as Statement)])
    try {
      const values = await this.#open(opening, end === -1 ? statements : statements.slice(0, end))
      return values.map((value) => ({ status: 'fulfilled', value: resultOf(value) }))
    } catch (reason) {
      return [{ status: 'rejected', reason }]
    }
  }

  async commit(): Promise<Outcome> {
    const session = this.#session
    if (!session || this.state === 'idle') return { status: 'committed' }
    if (this.state !== 'open') return { status: 'rolled-back', cause: failedError() }
    this.#phase = 'committing'
    this.#isInDoubt = true
    const outcome = await commit(session, () => this.#phase === 'given up')
    this.#isInDoubt = outcome.status === 'unknown'
    this.state = this.#isInDoubt ? 'lost' : 'idle'
    return outcome
  }

  async rollback(): Promise<void> {
    const session = this.#session
    if (this.#isInDoubt) await this.#kill()
    // With an operation still on it, an aborted session would let that one's next batch commit by itself.
    if (session?.inTransaction() && !this.#running) await session.abortTransaction()
    this.state = 'idle'
  }

  async cancel(): Promise<void> {
    if (this.#phase !== 'working') return
    this.#phase = 'given up'
    this.state = 'lost'
    await this.#kill()
  }

  release(): void {
    const session = this.#session
    const running = this.#running
    this.#phase = 'given up'
    if (this.state !== 'idle') this.state = 'lost'
    running?.reject(new TransactionClosedError('The operation was given up, because its transaction has ended.'))
    if (session) this.#end(session, running?.work).catch(() => {})
  }

  /** `endSession` aborts what is still open, such as a transaction whose first operation arrived after the kill. */
  async #end(session: ClientSession, running: Promise<unknown> | undefined): Promise<void> {
    if (this.#isInDoubt || running) await this.#kill()
    if (running) await running.catch(() => {})
    await session.endSession()
  }

  async #kill(): Promise<void> {
    this.#isInDoubt = false
    if (this.#session) await killSession(this.#client, this.#session)
  }

  async #open(opening: Opening, statements: readonly Statement[]): Promise<unknown[]> {
    const locks = statements.map(workOf)
    for (const lock of locks) this.#refuseIfUnfit(lock)
    if (!locks.every((lock) => lock.isSameResult !== undefined)) this.#opening = undefined
    const timeoutMs = this.#limits.lockTimeoutMs ?? Infinity
    return this.#run(statements[0] as Statement, () => opening.take(locks, timeoutMs))
  }

  #refuseIfUnfit(work: Work): void {
    if (this.#phase !== 'working' || this.state === 'rolled-back') throw failedError()
    if (work.writes && this.#isReadOnly) throw readOnlyError()
  }

  async #run<T>({ sql }: Statement, start: () => Promise<T>): Promise<T> {
    const { statementTimeoutMs } = this.#limits
    let timer: NodeJS.Timeout | undefined
    if (this.#session) this.state = 'open'
    try {
      return await new Promise<T>((resolve, reject) => {
        const work = start().then(
          (value) => {
            this.#running = undefined
            resolve(value)
          },
          (error: unknown) => {
            this.#running = undefined
            reject(error)
          },
        )
        this.#running = { work, reject }
        if (!statementTimeoutMs) return
        timer = setTimeout(() => {
          void this.cancel()
          reject(new OperationTimeoutError(sql, statementTimeoutMs))
        }, statementTimeoutMs)
      })
    } catch (error) {
      if (this.state === 'open') this.state = 'rolled-back'
      const kind = classify(error)
      if (kind === 'connection' || kind === 'timeout') this.#isInDoubt = true
      throw error
    } finally {
      clearTimeout(timer)
    }
  }
}

/** Given the word, the client would make this object anew for each operation. The class must be its own copy's. */
function primaryOf({ readPreference }: MongoClient): ReadPreference {
  return new (readPreference.constructor as typeof ReadPreference)('primary')
}

function resultOf(native: unknown): Result {
  return { rows: [], rowCount: 0, native }
}

function failedError(): TransactionClosedError {
  return new TransactionClosedError('An operation has failed or was stopped, so nothing more runs in its transaction.')
}

/** A connection does not know the name of its scope. */
function readOnlyError(): ReadOnlyError {
  const message = 'A write was refused because its scope is read-only. Leave readOnly out, or write elsewhere.'
  return Object.assign(new ReadOnlyError(''), { message })
}

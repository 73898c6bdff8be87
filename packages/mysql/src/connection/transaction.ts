import { UnsupportedError } from 'txscope'
import type { BeginOptions, ConnectionState, Outcome, Result, Statement } from 'txscope/driver'
import { Errno, errnoOf, meansRollback } from '../errno.js'
import { checkGaleraStatement, checkGaleraTransaction, certifySerializable } from '../locks/galera.js'
import { CommitWatch } from './commit-watch.js'
import { mayPipeline } from './pipeline.js'
import { Routine } from './routine.js'
import type { SessionState } from './session-state.js'
import type { Xa } from './xa.js'

const COMMITTED: Outcome = { status: 'committed' }

/** A plain ROLLBACK would obey the server's `completion_type`, which can begin another transaction or hang up. */
export const ROLLBACK = 'ROLLBACK AND NO CHAIN NO RELEASE'

/**
 * One transaction, from BEGIN to its end. InnoDB can end a transaction by itself and then lets statements autocommit,
 * so after every statement this knows whether it is still open, and sends nothing more if it is not.
 */
export class Transaction {
  readonly options: BeginOptions
  readonly #session: SessionState
  readonly #xa: Xa
  #stage: 'pending' | 'open' | 'rolled-back' | 'ended' = 'pending'
  /** Why the transaction is no longer open. */
  #cause: unknown
  /** Whether the server has, or may have, something to roll back. */
  #isStarted = false
  /** Set while a statement that may commit is on its way, and for good if nobody found out whether it did. */
  #isInDoubt = false
  #cancellation: Error | undefined

  constructor(options: BeginOptions, session: SessionState, xa: Xa) {
    this.options = options
    this.#session = session
    this.#xa = xa
  }

  get state(): ConnectionState {
    if (this.#stage === 'ended' || (this.#isInDoubt && this.#session.link.loss)) return 'ended'
    if (this.#session.link.loss) return 'lost'
    return this.#stage === 'pending' ? 'idle' : this.#stage
  }

  /** Keeps a statement that is still behind its BEGIN from starting: a kill that came before it would miss it. */
  cancel(): void {
    this.#cancellation ??= new Error('The statement was cancelled before it was sent.')
  }

  async execute(statement: Statement): Promise<Result> {
    const session = this.#session
    const { link, server, reader } = session
    if (this.#stage === 'rolled-back' || this.#stage === 'ended') throw this.#cause
    const { native } = statement
    const isRoutine = native instanceof Routine
    const effect = session.effectOf(statement)
    if (effect === 'commits') throw implicitCommitError(reader.verb(statement.sql).toUpperCase())
    if (server.isGalera && !isRoutine) checkGaleraStatement(reader, statement)

    if (this.#stage === 'pending') await this.#start(isRoutine && native.startsWithRead)
    if (!isRoutine && effect !== 'savepoint') session.mayHaveRead = true
    // Within XA the server itself refuses whatever would commit.
    if (effect === 'opaque' && this.options.globalId === undefined) return this.#watched(statement)
    try {
      const result = await this.#run(statement)
      if (!link.isInTransaction) this.#end('ended', endedError())
      return result
    } catch (error) {
      throw await this.#afterFailure(error)
    }
  }

  /** Commits, or for XA with `prepare` does the first phase. */
  async complete(how: 'commit' | 'prepare'): Promise<Outcome> {
    const { link, server } = this.#session
    const { globalId, isolation = server.isolation, readOnly } = this.options
    if (this.state === 'ended') return { status: 'unknown', cause: this.#cause ?? link.loss?.cause }
    if (this.#stage === 'pending') return COMMITTED
    try {
      if (this.#stage === 'rolled-back') throw this.#cause
      if (server.isGalera && isolation === 'serializable' && !readOnly) await certifySerializable(link)
      if (globalId !== undefined) await link.query(this.#xa.sql('END', globalId))
      if (link.loss) throw link.loss.cause
    } catch (cause) {
      return this.#undone(cause)
    }

    try {
      await link.query(this.#completionSql(how))
      return COMMITTED
    } catch (cause) {
      // A server that has turned read-only since the first write refuses before it logs anything.
      const isRefused = meansRollback(cause) || errnoOf(cause) === Errno.readOnlyServer
      return isRefused || (await this.#isStillOpen()) ? this.#undone(cause) : { status: 'unknown', cause }
    }
  }

  async rollBack(): Promise<void> {
    const { globalId } = this.options
    if (!this.#isStarted) return
    if (globalId !== undefined) await this.#xa.abort(globalId)
    else await this.#session.link.query(ROLLBACK)
  }

  /** With `isBeforeRead`, the opening need not be answered before the next query is sent. */
  async #start(isBeforeRead: boolean): Promise<void> {
    const session = this.#session
    const { link, server } = session
    const statements = this.#openingSql()
    try {
      if (server.isGalera) checkGaleraTransaction(this.options)
      const preparing = session.prepareFor(this.options)
      if (preparing) await preparing
      if (this.options.globalId === undefined && mayPipeline(link.native, server.isDirect)) {
        // No statement of the user's is sent until the transaction is known to be open.
        const awaited = isBeforeRead ? undefined : statements.pop()
        link.leadWith({ statements, onFailure: (error) => this.#failToStart(error) })
        this.#isStarted = true
        if (awaited !== undefined) await link.query(awaited)
      } else {
        for (const sql of link.maySplit ? [statements.join('; ')] : statements) await link.query(sql)
      }
      this.#isStarted = true
      this.#stage = 'open'
    } catch (error) {
      this.#failToStart(error)
      throw error
    }
  }

  #openingSql(): string[] {
    const { isolation, readOnly, globalId } = this.options
    const traits = isolation ? [`ISOLATION LEVEL ${isolation.toUpperCase()}`] : []
    const access = accessModeSql(readOnly)
    let start = access ? `START TRANSACTION ${access}` : 'START TRANSACTION'
    if (globalId !== undefined) {
      start = this.#xa.sql('START', globalId)
      if (access) traits.push(access)
    }
    // Without SESSION, SET TRANSACTION applies to the next transaction only.
    return traits.length > 0 ? [`SET TRANSACTION ${traits.join(', ')}`, start] : [start]
  }

  #failToStart(error: unknown): void {
    // The isolation level may now apply to the next user's transaction, or a transaction may be open without it.
    if (!(error instanceof UnsupportedError)) this.#session.isSpoiled = true
    this.#end('rolled-back', error)
  }

  #run(statement: Statement): Promise<Result> {
    return this.#cancellation ? Promise.reject(this.#cancellation) : this.#session.run(statement)
  }

  /**
   * Finds out what the failure of work that cannot commit has done, and resolves to the error to report. Most errors undo
   * one statement, but some settings make them undo everything.
   */
  async #afterFailure(error: unknown): Promise<unknown> {
    const { link } = this.#session
    if (link.loss) return error
    let cause = error
    try {
      if (!meansRollback(error)) {
        await link.query('DO 0')
        if (link.isInTransaction) cause = undefined
      }
    } catch (later) {
      // Galera tells of a conflict with another node at whichever statement comes next.
      if (meansRollback(later)) cause = later
    }
    if (cause !== undefined) this.#end('rolled-back', cause)
    return cause ?? error
  }

  /** Runs a statement that may commit, and then asks the server whether it did. */
  async #watched(statement: Statement): Promise<Result> {
    const watch = await CommitWatch.start(this.#session.link).catch(async (error: unknown) => {
      throw await this.#afterFailure(error)
    })
    this.#isInDoubt = true
    const [outcome] = await Promise.allSettled([this.#run(statement)])
    const error: unknown = outcome.status === 'rejected' ? outcome.reason : undefined
    try {
      const isSame = await watch.isSameTransaction()
      const mayBeUndone = meansRollback(error) || errnoOf(error) === Errno.lockWaitTimeout
      if (isSame && !meansRollback(error)) this.#isInDoubt = false
      else if (isSame || (mayBeUndone && (await watch.committedNothing()))) this.#end('rolled-back', error)
      else this.#end('ended', endedError())
    } catch (later) {
      const isUndone = meansRollback(later) && (await watch.committedNothing().catch(() => false))
      this.#end(isUndone ? 'rolled-back' : 'ended', later)
      if (isUndone) throw later
    }
    if (outcome.status === 'rejected') throw error
    return outcome.value
  }

  #end(stage: 'rolled-back' | 'ended', cause: unknown): void {
    this.#stage = stage
    this.#cause = cause
    this.#isInDoubt = false
    if (stage === 'ended') this.#session.isSpoiled = true
  }

  #completionSql(how: 'commit' | 'prepare'): string {
    const { globalId } = this.options
    // The server's completion_type could otherwise begin another transaction, or hang up.
    if (globalId === undefined) return 'COMMIT AND NO CHAIN NO RELEASE'
    return how === 'prepare' ? this.#xa.sql('PREPARE', globalId) : `${this.#xa.sql('COMMIT', globalId)} ONE PHASE`
  }

  /** After a COMMIT that failed: a transaction that is still open has certainly not committed. */
  async #isStillOpen(): Promise<boolean> {
    const { link } = this.#session
    return link.query('DO 0').then(
      () => link.isInTransaction && this.options.globalId === undefined,
      () => false,
    )
  }

  async #undone(cause: unknown): Promise<Outcome> {
    await this.rollBack().catch(() => this.#session.link.destroy())
    return { status: 'rolled-back', cause }
  }
}

function accessModeSql(readOnly: boolean | undefined): string | undefined {
  if (readOnly === undefined) return undefined
  return readOnly ? 'READ ONLY' : 'READ WRITE'
}

function implicitCommitError(verb: string): Error {
  const advice = /^(?:BEGIN|START)$/.test(verb)
    ? 'Use tx.savepoint().'
    : 'Run it outside the scope, as in txm.afterCommit().'
  return new UnsupportedError(
    `MySQL would commit the scope's work before this ${verb} statement, so it was not sent. ${advice}`,
  )
}

function endedError(): Error {
  return new Error('One of its own statements ended the transaction.')
}

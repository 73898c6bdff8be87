import { EventEmitter } from 'node:events'
import type pg from 'pg'
import type { ErrorKind, TransactionManager } from 'txscope'
import { engineOf, type Result, type Router, type Session, type Statement } from 'txscope/driver'
import { rawControlError } from 'txscope/orm'
import { runQuery, type QueryArguments } from '../pool/run-query.js'
import { replication } from '../replication.js'
import { reader } from '../sql/syntax.js'
import type { SequelizeSetUp } from './sequelize-set-up.js'
import { aloneInTimeZone, inTimeZone } from './time-zone.js'

const CONTROL = /^(?:begin|start|commit|end|rollback|abort|savepoint|release|set transaction) /
/** These read and write no date, and some must come before a transaction's first query. */
const TIMELESS = /^(?:set|lock) /
/** The errors of a replica that has died, or that has cancelled a query in order to go on replaying its log. */
const REPLICAS_OWN = new Set<ErrorKind>(['connection', 'serialization', 'deadlock'])

/** A `pg.Client` to Sequelize's pool. It holds a real connection only for a transaction outside any scope. */
export class SequelizeConnection extends EventEmitter {
  /** Where Sequelize listens for the server's greeting. It hears none, and so asks with queries. */
  readonly connection = new EventEmitter()
  readonly #txm: TransactionManager
  readonly #setUp: SequelizeSetUp
  readonly #types: pg.CustomTypesConfig
  #stage: 'setting up' | 'in use' = 'setting up'
  #router: Router
  /** The session of the transaction for which Sequelize last took this connection. */
  #transaction: Session | undefined

  constructor(txm: TransactionManager, setUp: SequelizeSetUp, types: pg.CustomTypesConfig) {
    super()
    this.#txm = txm
    this.#router = engineOf(txm).router
    this.#setUp = setUp
    this.#types = types
  }

  connect(callback: () => void): void {
    process.nextTick(callback)
  }

  /** Drops the last borrower's session, which could otherwise draw the next borrower's statements into its scope. */
  lend(purpose: 'statement' | 'transaction', isForReads: boolean): void {
    const { router, readRouter } = engineOf(this.#txm)
    this.#stage = 'in use'
    this.#router = isForReads ? readRouter : router
    this.#transaction?.release()
    this.#transaction = purpose === 'transaction' ? this.#router.createSession() : undefined
  }

  /** Takes every form that pg's takes. */
  query(...args: QueryArguments): unknown {
    return runQuery({ execute: (statement) => this.#execute(statement) }, args, this.#types)
  }

  end(callback: () => void): void {
    this.#transaction?.release()
    process.nextTick(callback)
  }

  async #execute(statement: Statement): Promise<Result> {
    const { sql } = statement
    if (this.#stage === 'setting up') return this.#setUp.answer(sql)
    // The set-up has made sure that the pool's connections read strings in the default way.
    const opening = reader.opening(sql, 2)
    const isControl = CONTROL.test(opening) && reader.isSingle(sql)
    const zone = isControl || (TIMELESS.test(opening) && reader.isSingle(sql)) ? undefined : this.#setUp.timeZone
    if (this.#transaction) {
      return zone ? inTimeZone(this.#transaction, zone, statement) : this.#transaction.execute(statement)
    }
    if (isControl) throw rawControlError()
    if (zone && !this.#router.scope()) return this.#aloneInTimeZone(zone, statement)
    return onSession(this.#router, (session) =>
      zone ? inTimeZone(session, zone, statement) : session.execute(statement),
    )
  }

  /** The zone needs a transaction, and `txm.readPool` does not repeat one of those on the primary as it does a lone read. */
  async #aloneInTimeZone(zone: string, statement: Statement): Promise<Result> {
    const { router } = engineOf(this.#txm)
    const send = (session: Session): Promise<Result> => aloneInTimeZone(session, zone, statement)
    if (this.#router === router) return onSession(router, send)
    try {
      return await onSession(this.#router, send)
    } catch (error) {
      const isReplicasOwn = REPLICAS_OWN.has(this.#txm.classify(error)) || replication.needsPrimary(error)
      if (!isReplicasOwn || !replication.isPlainRead(statement)) throw error
      return await onSession(router, send)
    }
  }
}

async function onSession(router: Router, send: (session: Session) => Promise<Result>): Promise<Result> {
  const session = router.createSession()
  try {
    return await send(session)
  } finally {
    session.release()
  }
}

import { EventEmitter } from 'node:events'
import type pg from 'pg'
import type { Result, Router, Session, Statement } from 'txscope/driver'
import { rawControlError } from 'txscope/orm'
import { runQuery, type QueryArguments } from '../pool/run-query.js'
import { reader } from '../sql/syntax.js'
import type { SequelizeSetUp } from './sequelize-set-up.js'
import { aloneInTimeZone, inTimeZone } from './time-zone.js'

const CONTROL = /^(?:begin|start|commit|end|rollback|abort|savepoint|release|set transaction) /
/** These read and write no date, and some must come before a transaction's first query. */
const TIMELESS = /^(?:set|lock) /

/** A `pg.Client` to Sequelize's pool. It holds a real connection only for a transaction outside any scope. */
export class SequelizeConnection extends EventEmitter {
  /** Where Sequelize listens for the server's greeting. It asks for what it does not hear. */
  readonly connection = new EventEmitter()
  readonly #router: Router
  readonly #setUp: SequelizeSetUp
  readonly #types: pg.CustomTypesConfig
  #stage: 'setting up' | 'in use' = 'setting up'
  /** The session of the transaction that it was last taken for. */
  #transaction: Session | undefined

  constructor(router: Router, setUp: SequelizeSetUp, types: pg.CustomTypesConfig) {
    super()
    this.#router = router
    this.#setUp = setUp
    this.#types = types
  }

  connect(callback: () => void): void {
    process.nextTick(callback)
  }

  /** Nothing stays of the last borrower, which could draw the next one's statements into its scope. */
  lend(purpose: 'statement' | 'transaction'): void {
    this.#stage = 'in use'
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
    const session = this.#router.createSession()
    try {
      if (!zone) return await session.execute(statement)
      return await (this.#router.scope() ? inTimeZone : aloneInTimeZone)(session, zone, statement)
    } finally {
      session.release()
    }
  }
}

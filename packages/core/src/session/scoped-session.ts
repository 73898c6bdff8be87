import { scopeEndedError, UnsupportedError } from '../errors.js'
import type { Control, Driver, Result, Statement, TransactionModes } from '../port/index.js'
import { checkDemands } from '../transaction/demands.js'
import type { Scope } from '../transaction/scope.js'
import { ClientTransaction } from './client-transaction.js'

/** A session's part in a scope: it answers transaction control in the database's place. One control at a time. */
export class ScopedSession {
  readonly #driver: Pick<Driver, 'isolation'>
  #transaction: ClientTransaction | undefined
  /** The access mode of a SET TRANSACTION that came before its BEGIN, as on MySQL. */
  #announcedReadOnly: boolean | undefined

  constructor(driver: Pick<Driver, 'isolation'>) {
    this.#driver = driver
  }

  /** The scope of its open transaction, which keeps the session's statements even when they come from elsewhere. */
  get scope(): Scope | undefined {
    const transaction = this.#transaction
    if (transaction && !transaction.isExplicit && !transaction.scope.isOpen) this.#transaction = undefined
    return this.#transaction?.scope
  }

  send(scope: Scope, statement: Statement): Promise<Result> {
    const transaction = this.#transaction
    if (!transaction) return scope.execute(statement)
    if (!transaction.scope.isOpen) return Promise.reject(scopeEndedError(transaction.scope.name, 'a statement'))
    return scope.execute(statement, transaction.via)
  }

  async control(scope: Scope, statement: Statement, controls: readonly Control[]): Promise<Result> {
    if (controls.some(({ kind }) => kind === 'other')) {
      throw new UnsupportedError(
        `Inside scope "${scope.name}" a client's own transaction is a savepoint, which cannot be done for one text ` +
          'that has both transaction control and other statements. Send them one by one.',
      )
    }
    for (const control of controls) await this.#apply(scope, statement, control, controls.length === 1)
    return { rows: [], rowCount: 0 }
  }

  /** Rolls back a transaction that the client left open. */
  async release(): Promise<void> {
    const transaction = this.#transaction
    if (transaction) await this.#end(transaction.scope, 'rollback')
  }

  async #apply(scope: Scope, statement: Statement, control: Control, isAlone: boolean): Promise<void> {
    switch (control.kind) {
      case 'begin':
        await this.#check(scope, control)
        return this.#inTurn(scope, () => {
          if (this.#transaction?.isExplicit) return
          this.#transaction?.end()
          this.#transaction = new ClientTransaction(scope, true)
          this.#transaction.isReadOnly = control.readOnly ?? this.#announcedReadOnly ?? false
          this.#announcedReadOnly = undefined
        })
      case 'set':
        await this.#check(scope, control)
        if (this.#transaction?.isExplicit)
          this.#transaction.isReadOnly = control.readOnly ?? this.#transaction.isReadOnly
        else this.#announcedReadOnly = control.readOnly ?? this.#announcedReadOnly
        return
      case 'commit':
      case 'rollback':
        return this.#end(scope, control.kind)
      case 'savepoint':
        return this.#inTurn(scope, () => {
          this.#transaction ??= new ClientTransaction(scope, false)
          this.#transaction.savepoint(control.name, scope.client)
        })
      case 'release':
      case 'rollback to': {
        const { kind, name } = control
        const transaction = this.#transaction
        if (transaction?.has(name)) {
          return this.#inTurn(scope, () =>
            kind === 'release' ? transaction.release(name) : transaction.rollBackTo(name),
          )
        }
        // It may be one that was made with tx.query. If not, the database has the right error for it.
        if (isAlone) return void (await this.send(scope, statement))
        throw new UnsupportedError(
          `This client made no savepoint named ${JSON.stringify(name)} in scope "${scope.name}".`,
        )
      }
    }
  }

  /** An ORM that is refused may never send ROLLBACK, and the scope would wait for its transaction to end. */
  async #check(scope: Scope, modes: TransactionModes): Promise<void> {
    try {
      scope.assertOpen("an ORM's transaction")
      const checking = checkDemands(this.#driver, scope, "An ORM's own transaction", modes)
      if (checking) await checking
    } catch (error) {
      await this.release()
      throw error
    }
  }

  /** With no transaction open either does nothing, as on a connection of its own. */
  async #end(scope: Scope, how: 'commit' | 'rollback'): Promise<void> {
    const transaction = this.#transaction
    if (!transaction) return how === 'commit' ? scope.assertOpen('COMMIT') : undefined
    // A rollback must happen even if the savepoint scope that asks for it has ended, or ends before its turn.
    const from = scope.isOpen ? scope : transaction.scope
    try {
      if (how === 'commit') await this.#inTurn(scope, () => transaction.commit())
      else await from.inTurn(() => transaction.rollBack())
    } catch (error) {
      await transaction.scope.inTurn(() => transaction.rollBack()).catch(() => {})
      if (how === 'commit') throw error
    } finally {
      transaction.end()
      this.#transaction = undefined
    }
  }

  #inTurn(scope: Scope, action: () => void | Promise<void>): Promise<void> {
    return scope.inTurn(async () => {
      this.#transaction?.scope.assertOpen('a statement')
      await action()
    })
  }
}

import { UnsupportedError } from 'txscope'
import type { Router } from 'txscope/driver'
import type { Container, KnexClientClass, KnexConnection, KnexQuery, KnexTransaction } from './internals.js'
import { createPool } from './pool.js'
import type { System } from './systems/system.js'
import { transactionWatcher } from './watch-transaction.js'

/** `Base` on the manager's connections. It has no fields, because Knex copies a client without its constructor. */
export function scopedClientClass(Base: KnexClientClass, system: System, router: Router): KnexClientClass {
  const watch = transactionWatcher(router)

  return class ScopedClient extends Base {
    override initializePool(): void {
      this.pool ??= createPool(this, system, router)
    }

    override acquireRawConnection(): Promise<KnexConnection> {
      const message = 'A scoped Knex opens no connection of its own. Take one from your own pool.'
      return Promise.reject(new UnsupportedError(message))
    }

    override transaction(container: Container, config?: unknown, outer?: unknown): KnexTransaction {
      const transaction = super.transaction(container, config, outer)
      watch(transaction, this.transacting === true)
      return transaction
    }

    override _query(connection: KnexConnection, query: KnexQuery): Promise<KnexQuery> {
      if (query.cancelOnTimeout && !system.cancelling?.isPossible(connection)) return Promise.reject(cancelError())
      return system.query ? system.query(connection, query) : super._query(connection, query)
    }

    override cancelQuery(connection: KnexConnection): Promise<unknown> {
      return system.cancelling?.isPossible(connection)
        ? system.cancelling.cancel(connection)
        : Promise.reject(cancelError())
    }
  }
}

function cancelError(): Error {
  return new UnsupportedError(
    "Knex cannot cancel a statement inside a scope, where the request could stop another of the scope's statements. " +
      'In place of timeout(ms, { cancel: true }), use txm.run({ statementTimeoutMs: ms }, …).',
  )
}

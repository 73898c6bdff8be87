import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { balancesOf, POOL_SIZE, type Account, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const db = new Kysely<{ accounts: Account }>({ dialect: new PostgresDialect({ pool }) })
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        db
          .transaction()
          .setIsolationLevel(isolation)
          .execute(async (trx) => {
            const read = trx.selectFrom('accounts').selectAll().where('id', 'in', [from, to])
            const [source, target] = balancesOf(
              await (locks ? read.orderBy('id').forNoKeyUpdate() : read).execute(),
              from,
            )
            await trx
              .updateTable('accounts')
              .set({ balance: source - amount })
              .where('id', '=', from)
              .execute()
            await trx
              .updateTable('accounts')
              .set({ balance: target + amount })
              .where('id', '=', to)
              .execute()
          }),
      ),
    close: () => db.destroy(),
  }
}

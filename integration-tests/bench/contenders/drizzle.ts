import { eq, inArray } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { balancesOf, POOL_SIZE, type Contender, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

const accounts = pgTable('accounts', { id: integer().primaryKey(), balance: integer().notNull() })

export function open({ url, isolation, locks, onRetry }: Setup): Contender {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const db = drizzle(pool)
  return {
    transfer: (from, to, amount) =>
      withRetries(onRetry, () =>
        db.transaction(
          async (tx) => {
            const read = tx
              .select()
              .from(accounts)
              .where(inArray(accounts.id, [from, to]))
            const [source, target] = balancesOf(
              await (locks ? read.orderBy(accounts.id).for('no key update') : read),
              from,
            )
            await tx
              .update(accounts)
              .set({ balance: source - amount })
              .where(eq(accounts.id, from))
            await tx
              .update(accounts)
              .set({ balance: target + amount })
              .where(eq(accounts.id, to))
          },
          { isolationLevel: isolation },
        ),
      ),
    close: () => pool.end(),
  }
}

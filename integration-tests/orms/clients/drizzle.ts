import { eq, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import type pg from 'pg'
import type { Client, Entries, Orm, OwnTransaction } from '../conformance/client.js'

const table = pgTable('entries', {
  id: integer().primaryKey(),
  amount: integer().notNull(),
  parentId: integer('parent_id'),
})

export const drizzleClient: Client<pg.Pool> = {
  name: 'Drizzle',
  open: (txm) => drizzleOrm(drizzle(txm.pool), table, (result) => result.rows),
}

/** Drizzle on any database. Its dialects have the same calls but no types in common, and differ in a raw result's shape. */
export function drizzleOrm(db, table, rowsOf): Orm {
  const entries = (db): Entries => ({
    insert: (id, amount, parentId) => db.insert(table).values({ id, amount, parentId }),
    add: (id, change) =>
      db
        .update(table)
        .set({ amount: sql`${table.amount} + ${change}` })
        .where(eq(table.id, id)),
    read: async (id) => (await db.select().from(table).where(eq(table.id, id)))[0]?.amount,
    raw: async (text) => rowsOf(await db.execute(text)),
  })
  const handle = (own): OwnTransaction => ({
    ...entries(own),
    nested: (fn) => own.transaction((inner) => fn(handle(inner))),
  })
  return {
    ...entries(db),
    transaction: (fn, isolationLevel) => db.transaction((own) => fn(handle(own)), isolationLevel && { isolationLevel }),
    close: () => db.$client.end(),
  }
}

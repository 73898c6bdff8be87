import { eq, sql } from 'drizzle-orm'
import { drizzle, type NodePgQueryResultHKT } from 'drizzle-orm/node-postgres'
import { integer, pgTable, type PgDatabase } from 'drizzle-orm/pg-core'
import type pg from 'pg'
import type { Client, Entries, OwnTransaction } from '../conformance/client.js'

type Database = PgDatabase<NodePgQueryResultHKT>

const table = pgTable('entries', {
  id: integer().primaryKey(),
  amount: integer().notNull(),
  parentId: integer('parent_id'),
})

export const drizzleClient: Client<pg.Pool> = {
  name: 'Drizzle',
  open(txm) {
    const db = drizzle(txm.pool)
    return {
      ...entries(db),
      transaction: (fn, isolationLevel) =>
        db.transaction((own) => fn(handle(own)), isolationLevel && { isolationLevel }),
      close: () => db.$client.end(),
    }
  },
}

function handle(own: Database): OwnTransaction {
  return { ...entries(own), nested: (fn) => own.transaction((inner) => fn(handle(inner))) }
}

function entries(db: Database): Entries {
  return {
    insert: (id, amount, parentId) => db.insert(table).values({ id, amount, parentId }),
    add: (id, change) =>
      db
        .update(table)
        .set({ amount: sql`${table.amount} + ${change}` })
        .where(eq(table.id, id)),
    read: async (id) => (await db.select().from(table).where(eq(table.id, id)))[0]?.amount,
    raw: async (text) => (await db.execute(text)).rows,
  }
}

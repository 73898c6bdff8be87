import { scopedDrizzle } from '@txscope/drizzle'
import type { Client, Entries, OwnTransaction } from '../orms/conformance/client.js'
import type { Site } from './site.js'

/** `scopedDrizzle`, as the ORM suite sees it. */
export function clientOn(site: Site): Client<unknown> {
  const { eq, sql } = site.version.orm
  const { integer } = site
  const table = site.table('entries', { id: integer().primaryKey(), amount: integer(), parentId: integer('parent_id') })

  const entries = (db): Entries => ({
    insert: (id, amount, parentId) => db.insert(table).values({ id, amount, parentId }),
    add: (id, change) =>
      db
        .update(table)
        .set({ amount: sql`${table.amount} + ${change}` })
        .where(eq(table.id, id)),
    read: async (id) => (await db.select().from(table).where(eq(table.id, id)))[0]?.amount,
    raw: (text) => site.raw(db, text),
  })
  const handle = (own): OwnTransaction => ({
    ...entries(own),
    nested: (fn) => own.transaction((inner) => fn(handle(inner))),
  })
  return {
    name: 'scopedDrizzle',
    seesTransactions: true,
    open(txm) {
      const db = scopedDrizzle(txm, (client) => site.drizzle(client))
      return {
        ...entries(db),
        transaction: (fn, isolationLevel) =>
          db.transaction((own) => fn(handle(own)), isolationLevel && { isolationLevel }),
        close: async () => db.$client?.end(),
      }
    },
  }
}

import { scopedDialect } from '@txscope/kysely'
import { Kysely, sql } from 'kysely'
import type { TransactionManager } from 'txscope'
import type { Entries, Orm } from '../conformance/client.js'

interface Tables {
  entries: { id: number; amount: number; parent_id: number | null }
}

/** For any database. */
export const kyselyClient = {
  name: 'Kysely',
  open: <Pool>(txm: TransactionManager<Pool>): Orm => kyselyOrm(new Kysely<Tables>({ dialect: scopedDialect(txm) })),
}

/** Any client with the table `entries`, however it was set up. */
export function kyselyOrm(db: Kysely<Tables>): Orm {
  return {
    ...entries(db),
    transaction(fn, isolation) {
      const builder = isolation ? db.transaction().setIsolationLevel(isolation) : db.transaction()
      return builder.execute((own) => fn(entries(own)))
    },
    close: () => db.destroy(),
  }
}

function entries(db: Kysely<Tables>): Entries {
  return {
    insert: (id, amount, parentId) => db.insertInto('entries').values({ id, amount, parent_id: parentId }).execute(),
    add: (id, change) =>
      db
        .updateTable('entries')
        .set((eb) => ({ amount: eb('amount', '+', change) }))
        .where('id', '=', id)
        .execute(),
    read: async (id) =>
      (await db.selectFrom('entries').select('amount').where('id', '=', id).executeTakeFirst())?.amount,
    raw: async (text) => (await sql.raw<Record<string, unknown>>(text).execute(db)).rows,
  }
}

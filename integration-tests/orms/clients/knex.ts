import knex, { type Knex } from 'knex'
import type pg from 'pg'
import type { Client, Entries, Orm, OwnTransaction } from '../conformance/client.js'

export const knexClient: Client<pg.Pool> = {
  name: 'Knex',
  open: (txm) => knexOrm(knex({ client: 'pg', connectionPool: txm.pool, log: { warn() {} } })),
}

/** For any database. */
export function knexOrm(db: Knex): Orm {
  return {
    ...entries(db),
    transaction: (fn, isolationLevel) => db.transaction((own) => fn(handle(own)), { isolationLevel }),
    close: () => db.destroy(),
  }
}

function handle(own: Knex.Transaction): OwnTransaction {
  return { ...entries(own), nested: (fn) => own.transaction((inner) => fn(handle(inner))) }
}

function entries(db: Knex): Entries {
  return {
    insert: (id, amount, parentId) => db('entries').insert({ id, amount, parent_id: parentId }),
    add: (id, change) => db('entries').where({ id }).increment('amount', change),
    read: async (id) => (await db('entries').where({ id }).first('amount'))?.amount,
    async raw(sql) {
      const result = await db.raw(sql)
      return Array.isArray(result) ? result[0] : result.rows
    },
  }
}

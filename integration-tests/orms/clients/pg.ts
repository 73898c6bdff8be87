import type pg from 'pg'
import type { Client, Entries, OwnTransaction } from '../conformance/client.js'

export const pgClient: Client<pg.Pool> = {
  name: 'pg',
  open: ({ pool }) => ({
    ...entries(pool),
    async transaction(fn, isolation) {
      const client = await pool.connect()
      try {
        const begin = isolation ? `BEGIN ISOLATION LEVEL ${isolation}` : 'BEGIN'
        return await bracket(client, fn, [begin, 'COMMIT', 'ROLLBACK'])
      } finally {
        client.release()
      }
    },
    close: () => pool.end(),
  }),
}

async function bracket<T>(
  client: pg.PoolClient,
  fn: (own: OwnTransaction) => Promise<T>,
  [begin, commit, rollback]: [string, string, string],
): Promise<T> {
  await client.query(begin)
  try {
    const result = await fn({
      ...entries(client),
      nested: (inner) => bracket(client, inner, ['SAVEPOINT nested', 'RELEASE nested', 'ROLLBACK TO nested']),
    })
    await client.query(commit)
    return result
  } catch (error) {
    await client.query(rollback)
    throw error
  }
}

function entries(db: pg.Pool | pg.PoolClient): Entries {
  return {
    insert: (id, amount, parentId) => db.query('insert into entries values ($1, $2, $3)', [id, amount, parentId]),
    add: (id, change) => db.query('update entries set amount = amount + $2 where id = $1', [id, change]),
    read: async (id) => (await db.query('select amount from entries where id = $1', [id])).rows[0]?.amount,
    raw: async (sql) => (await db.query(sql)).rows,
  }
}

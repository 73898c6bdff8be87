// Moves money between two accounts. The declared locks are taken in one order, so opposite transfers cannot deadlock.
import { rowLock, scopedDialect } from '@txscope/kysely'
import { pgDriver } from '@txscope/pg'
import { Kysely } from 'kysely'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

interface Tables {
  accounts: { id: string; balance: number }
}

await using database = await openDatabase(`
  create table accounts (id text primary key, balance int not null);
  insert into accounts values ('alice', 100), ('bob', 100)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })
const db = new Kysely<Tables>({ dialect: scopedDialect(txm) })

// An ordinary function. It is handed no transaction, and joins the scope that it is called in.
async function adjust(id: string, amount: number): Promise<number> {
  const { balance } = await db
    .updateTable('accounts')
    .set((eb) => ({ balance: eb('balance', '+', amount) }))
    .where('id', '=', id)
    .returning('balance')
    .executeTakeFirstOrThrow()
  return balance
}

const transfer = txm.wrap(
  (from, to) => ({
    name: 'transfer',
    isolation: 'serializable',
    locks: [rowLock(db, 'accounts', [from, to], { required: true })],
  }),
  async (from: string, to: string, amount: number) => {
    await adjust(to, amount)
    txm.afterCommit(() => console.log(`${from} paid ${to} ${amount}`))
    if ((await adjust(from, -amount)) < 0) throw new Error(`${from} cannot afford ${amount}`)
  },
)

await Promise.all([transfer('alice', 'bob', 30), transfer('bob', 'alice', 5)])

// Both updates are undone, and the hook never runs.
await transfer('alice', 'bob', 1000).catch((error: Error) => console.log(error.message))

for (const { id, balance } of await db.selectFrom('accounts').selectAll().orderBy('id').execute()) {
  console.log(`${id} has ${balance}`)
}

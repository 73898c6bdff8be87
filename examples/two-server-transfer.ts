// Moves money between two servers with two-phase commit. It always starts its own two, because prepared transactions
// are switched off on most.
import { startPostgres } from '@txscope/local-servers/postgres'
import { createCoordinator } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager, type TransactionManager } from 'txscope'

async function openBank(holder: string): Promise<TransactionManager<pg.Pool> & AsyncDisposable> {
  const server = await startPostgres({ settings: { max_prepared_transactions: 10 } })
  const pool = new pg.Pool({ connectionString: server.url })
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  await pool.query('create table accounts (id text primary key, balance int not null check (balance >= 0))')
  await pool.query('insert into accounts values ($1, 100)', [holder])
  return { ...txm, [Symbol.asyncDispose]: () => pool.end().then(() => server.close()) }
}

await using east = await openBank('alice')
await using west = await openBank('bob')

const coordinator = createCoordinator({ log: east, participants: { east, west } })
await coordinator.migrate()
// Finishes whatever a crash has left. An application calls this at start-up, and then every few seconds.
await coordinator.recover()

function transfer(amount: number): Promise<void> {
  return coordinator.run({ name: 'transfer', isolation: 'serializable' }, async () => {
    await west.pool.query(`update accounts set balance = balance + $1 where id = 'bob'`, [amount])
    west.afterCommit(() => console.log(`alice paid bob ${amount}`))
    await east.pool.query(`update accounts set balance = balance - $1 where id = 'alice'`, [amount])
  })
}

await transfer(30)
// The second update fails, and the first is undone on its server.
await transfer(1000).catch((error) => console.log(`1000 is too much: ${east.classify(error)}`))

for (const bank of [east, west]) {
  const { rows } = await bank.pool.query<{ id: string; balance: number }>('select * from accounts')
  for (const { id, balance } of rows) console.log(`${id} has ${balance}`)
}

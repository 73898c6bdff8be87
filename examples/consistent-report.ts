// A report of several queries reads one snapshot, so it adds up even though money moves while it runs.
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase(`
  create table accounts (id text primary key, balance int not null);
  insert into accounts values ('checking', 500), ('savings', 500)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })

async function balanceOf(id: string): Promise<number> {
  const { rows } = await txm.pool.query<{ balance: number }>('select balance from accounts where id = $1', [id])
  return rows[0]!.balance
}

async function report(): Promise<string> {
  const checking = await balanceOf('checking')
  // Someone else, on another connection, moves 100 to savings at the worst moment.
  await database.pool.query(`update accounts set balance = balance + case id when 'savings' then 100 else -100 end`)
  const savings = await balanceOf('savings')
  return `${checking} + ${savings} = ${checking + savings}`
}

console.log('In a snapshot:', await txm.run({ isolation: 'repeatable read', readOnly: true }, report))
console.log('Without one:', await report())

// One doctor must stay on call, and both ask to leave at once. Each changes a different row, so no row lock collides.
// Serializable notices that each relied on what the other changed, and txscope runs the loser again.
import { setTimeout } from 'node:timers/promises'
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase(`
  create table doctors (name text primary key, on_call boolean not null);
  insert into doctors values ('Alice', true), ('Bob', true)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })

function leave(name: string): Promise<boolean> {
  return txm.run({ isolation: 'serializable' }, async (tx) => {
    const others = await tx.query('select from doctors where on_call and name <> $1', [name])
    if (others.rowCount === 0) return false
    await setTimeout(100) // Time for the other to get the same answer.
    await tx.query('update doctors set on_call = false where name = $1', [name])
    return true
  })
}

const left = await Promise.all([leave('Alice'), leave('Bob')])
console.log(`${left.filter(Boolean).length} of ${left.length} doctors left`)

const { rowCount } = await database.pool.query('select from doctors where on_call')
console.log(`${rowCount} on call`)

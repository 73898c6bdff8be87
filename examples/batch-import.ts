// Imports a batch in one transaction. Each row has a savepoint, so a bad one is undone alone and the rest commit.
import { pgDriver } from '@txscope/pg'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase(`
  create table customers (name text primary key);
  create table emails (address text primary key check (address like '%@%'), customer text references customers)`)

const txm = createTransactionManager({ driver: pgDriver(database.pool) })

const batch = [
  { name: 'Ada', email: 'ada@example.com' },
  { name: 'Ben', email: 'not an address' },
  { name: 'Cy', email: 'ada@example.com' },
  { name: 'Di', email: 'di@example.com' },
]

await txm.run(async (tx) => {
  for (const { name, email } of batch) {
    try {
      await tx.savepoint(async () => {
        await tx.query('insert into customers values ($1)', [name])
        await tx.query('insert into emails values ($1, $2)', [email, name])
      })
    } catch (error) {
      // Only the row's own faults are skipped. Anything else fails the batch.
      const kind = txm.classify(error)
      if (kind !== 'check-violation' && kind !== 'unique-violation') throw error
      tx.afterCommit(() => console.log(`Skipped ${name}: ${kind}`))
    }
  }
})

const { rows } = await database.pool.query<{ name: string }>('select name from customers order by name')
console.log(`Imported ${rows.map(({ name }) => name).join(', ')}`)

// Enqueues into pg-boss inside a scope, for those who need schedules and priorities. The job exists if and only if
// the scope commits.
import { pgDriver } from '@txscope/pg'
import PgBoss from 'pg-boss'
import { createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase('create table users (email text primary key)')
const txm = createTransactionManager({ driver: pgDriver(database.pool) })

// pg-boss's own work stays on the plain pool. Only the calls that are given `scoped` join a scope.
const { rows } = await database.pool.query<{ schema: string }>('select current_schema() as schema')
const boss = new PgBoss({
  db: { executeSql: (sql, values) => database.pool.query(sql, values) },
  schema: rows[0]?.schema,
})
const scoped: PgBoss.Db = { executeSql: (sql, values) => txm.pool.query(sql, values) }
await boss.start()
await boss.createQueue('welcome')

const signUp = txm.wrap(async (email: string, priority: number) => {
  await boss.send('welcome', { email }, { db: scoped, priority })
  await txm.pool.query('insert into users values ($1)', [email])
})

await signUp('ada@example.com', 0)
await signUp('ben@example.com', 1)
// The insert fails, and takes the job with it.
await signUp('ada@example.com', 2).catch((error) => console.log(`Ada again: ${txm.classify(error)}`))

const jobs = await boss.fetch<{ email: string }>('welcome', { batchSize: 10 })
for (const { data } of jobs) console.log(`A job for ${data.email}`)
await boss.stop({ graceful: false })

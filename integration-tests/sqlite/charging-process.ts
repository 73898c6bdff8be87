// Adds 1 to note 1 `count` times without a key, and `count` times with keys that the other processes use too.
import { sqliteLibraries } from '#support/sqlite-libraries'
import { sqliteDriver } from '@txscope/sqlite'
import { createTransactionManager } from 'txscope'

const [libraryName, path, count] = process.argv.slice(2)
const database = sqliteLibraries.find(({ name }) => name === libraryName).open(path)
database.exec('pragma busy_timeout = 30000; pragma synchronous = off')
const txm = createTransactionManager({ driver: sqliteDriver(database), defaults: { retry: false } })
await txm.migrate()

async function charge(tx) {
  const { rows } = await tx.query('select body from notes')
  await new Promise(setImmediate)
  await tx.query('update notes set body = ?', [rows[0].body + 1])
}

for (let index = 0; index < Number(count); index++) {
  await Promise.all([txm.run(charge), txm.run({ idempotencyKey: `charge ${index}` }, charge)])
}
database.close()

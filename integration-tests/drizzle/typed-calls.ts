// Compiled by types.test.ts with each version of Drizzle, and never run.
import { claim, modifyVersioned, rowLock, scopedDrizzle, updateVersioned } from '@txscope/drizzle'
import type { SqlitePool } from '@txscope/sqlite'
import { gt } from 'drizzle-orm'
import { drizzle as onMysql } from 'drizzle-orm/mysql2'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, text, timestamp, withReplicas } from 'drizzle-orm/pg-core'
import { drizzle as onSqlite } from 'drizzle-orm/sqlite-proxy'
import type mysql from 'mysql2/promise'
import type pg from 'pg'
import type { TransactionManager } from 'txscope'

declare const txm: TransactionManager<pg.Pool>
declare const mysqlTxm: TransactionManager<mysql.Pool>
declare const sqliteTxm: TransactionManager<SqlitePool>

const table = pgTable('documents', {
  id: integer().primaryKey(),
  title: text().notNull(),
  editedAt: timestamp(),
  version: integer().notNull(),
})
const tags = pgTable('tags', { name: text().primaryKey() })

const db = scopedDrizzle(txm, (client) => drizzle({ client, logger: true }))
const replicated = scopedDrizzle(txm, (client) =>
  withReplicas(drizzle({ client }), [drizzle({ client: txm.readPool })]),
)
rowLock(replicated, table, [1])
rowLock(replicated.$primary, table, [1])
scopedDrizzle(mysqlTxm, (client) => onMysql({ client }))
scopedDrizzle(sqliteTxm, (client) => onSqlite(client, { logger: true }))

await txm.run({ locks: [rowLock(db, table, [1, 2], { required: true })] }, async (tx) => {
  const [[first, second]] = tx.locked
  const values: [string, Date | null] = [first.title, second.editedAt]
  const [claimed] = await claim(db, { table, where: gt(table.id, 1), orderBy: { editedAt: 'asc' }, limit: 1 })
  await db.transaction((own) => updateVersioned(own, { table, where: { id: 1 }, version: 1, set: { editedAt: null } }))
  await modifyVersioned(db, { table, where: { id: 1 } }, (row) => ({ ...row, title: values[0] + claimed?.title }))
})
rowLock(db, tags, ['a'], { key: 'name' })

// @ts-expect-error The key is a number.
rowLock(db, table, ['1'])
// @ts-expect-error The table has no id.
rowLock(db, tags, ['a'])
// @ts-expect-error There is no such column.
await claim(db, { table, where: { titel: 'a' }, limit: 1 })
// @ts-expect-error The title is text.
await updateVersioned(db, { table, where: { id: 1 }, version: 1, set: { title: 1 } })
// @ts-expect-error The table has no version.
await updateVersioned(db, { table: tags, where: { name: 'a' }, version: 1, set: {} })
// @ts-expect-error There is no such column.
await modifyVersioned(db, { table, where: { id: 1 } }, () => ({ title: 'a', titel: 'a' }))

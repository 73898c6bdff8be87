import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { migrate } from 'drizzle-orm/node-postgres/migrator'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { beforeEach, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { errorOf, range } from './conformance/rig.js'
import { entriesSql } from './conformance/target.js'

const database = await useDatabase()
const entries = pgTable('entries', { id: integer(), amount: integer() })
const ids = () => database.column('select id from entries order by id')

beforeEach(() => database.query(entriesSql))

test('a statement that was prepared once follows each scope that runs it', async () => {
  const txm = createManager(database, { pool: { max: 3 } })
  const insert = drizzle(txm.pool)
    .insert(entries)
    .values({ id: sql.placeholder('id'), amount: 0 })
    .prepare('insert')
  await Promise.all(
    range(10).map((id) =>
      txm.run(async (tx) => {
        await insert.execute({ id })
        if (id > 5) tx.setRollbackOnly()
      }),
    ),
  )
  expect(await ids()).toEqual(range(5))
})

test("its type parsers hold for its own statements, and for nobody else's in the same round trip", async () => {
  const txm = createManager(database)
  const text = `select '2030-01-02'::date as day`
  const results = await txm.run(() => Promise.all([drizzle(txm.pool).execute(text), txm.pool.query(text)]))
  expect(results.map(({ rows }) => rows[0].day)).toEqual(['2030-01-02', new Date(2030, 0, 2)])
})

test('migrations run outside a scope, in their own transaction', async () => {
  const migrationsFolder = mkdtempSync(join(tmpdir(), 'txscope-drizzle-'))
  database.defer(() => rmSync(migrationsFolder, { recursive: true }))
  mkdirSync(join(migrationsFolder, 'meta'))
  writeFileSync(join(migrationsFolder, 'meta/_journal.json'), JSON.stringify({ entries: [{ tag: 'seed', when: 1 }] }))
  const txm = createManager(database, { pool: { max: 1 } })
  const run = (...seeds: number[]) => {
    const statements = seeds.map((id) => `insert into entries values (${id}, 0);`)
    writeFileSync(join(migrationsFolder, 'seed.sql'), statements.join('--> statement-breakpoint'))
    return migrate(drizzle(txm.pool), { migrationsFolder })
  }
  expect(txm.classify(await errorOf(run(1, 1)))).toBe('unique-violation')
  await run(2, 3)
  expect(await ids()).toEqual([2, 3])
})

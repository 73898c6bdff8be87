import { claim, deleteVersioned, modifyVersioned, rowLock, tableLock, updateVersioned } from '@txscope/drizzle'
import { InvalidOptionsError, PropagationError, RowNotFoundError, VersionConflictError } from 'txscope'
import { beforeEach, expect, test } from 'vitest'
import { barrier, latch } from '#support/latch'
import { errorOf } from '../orms/conformance/rig.js'
import { open, type Site } from './site.js'

export function describeHelpers(site: Site): void {
  const { integer, core, system } = site
  const { gt, sql } = site.version.orm
  const table = site.table('documents', {
    number: integer('document_no').primaryKey(),
    title: core.text('heading').notNull(),
    edits: integer().$onUpdate(() => 7),
    version: integer('row_version').notNull(),
  })
  const first = { number: 1, title: 'one', edits: null, version: 1 }
  const second = { number: 2, title: 'two', edits: null, version: 1 }
  const where = { number: 1 }
  const titles = () => site.column('select heading from documents order by document_no')

  beforeEach(async () => {
    await site.exec(`
      drop table if exists documents;
      create table documents (document_no integer primary key, heading text, edits integer, row_version integer);
      insert into documents values (1, 'one', null, 1), (2, 'two', null, 1)`)
  })

  test('rowLock gives rows by property name, and with required one for each key', async () => {
    const { txm, db } = open(site)
    const lock = (keys, options?) => txm.run((tx) => tx.lock(rowLock(db, table, keys, { key: 'number', ...options })))
    expect(() => rowLock(db, table, [1])).toThrow('"id". Name the column to lock by in the option "key".')
    expect(await lock([2, 9])).toEqual([[second]])
    expect(await lock([2, 1, 2], { required: true })).toEqual([[second, first, second]])
    expect(await lock([[1, 1]], { key: ['number', 'version'] })).toEqual([[first]])
    expect(await errorOf(lock([1, 9], { required: true }))).toBeInstanceOf(RowNotFoundError)
  })

  test.runIf(system !== 'postgresql')('the table may spell its columns in another case than the schema', async () => {
    await site.exec(`
      drop table if exists events;
      create table events (ID integer primary key, Label text, Version integer, HELD_ON date);
      insert into events values (1, 'one', 1, '2024-02-29')`)
    // On MySQL only Drizzle can read a date, so each row is read once more by its key.
    const heldOn = system === 'mysql' ? core.date('held_on', { mode: 'string' }) : core.text('held_on')
    const columns = { id: integer().primaryKey(), label: core.text('LABEL'), version: integer(), heldOn }
    const { txm, db } = open(site)
    const target = { table: site.table('events', columns), where: { id: 1 } }
    const row = { id: 1, label: 'one', version: 1, heldOn: '2024-02-29' }

    expect(await txm.run((tx) => tx.lock(rowLock(db, target.table, [1], { required: true })))).toEqual([[row]])
    expect(await txm.run(() => claim(db, { ...target, orderBy: { id: 'asc' }, limit: 1 }))).toEqual([row])
    const byVersion = { ...target, where: { id: 1, version: 1 } }
    expect(await updateVersioned(db, { ...byVersion, version: 1, set: {} })).toEqual({ ...row, version: 2 })
    const changed = { ...row, label: 'one!', version: 3 }
    expect(await modifyVersioned(db, target, (read) => ({ ...read, label: `${read.label}!` }))).toEqual(changed)
    expect(await deleteVersioned(db, { ...target, version: 3 })).toEqual(changed)
    expect(await site.column('select id from events')).toEqual([])
  })

  test.runIf(system === 'postgresql')('a table in a schema is locked there', async () => {
    await site.exec('create schema shop; create table shop.documents (id int); insert into shop.documents values (5)')
    const { txm, db } = open(site)
    const other = core.pgSchema('shop').table('documents', { id: integer() })
    await txm.run({ locks: [tableLock(db, other), rowLock(db, other, [5])] }, async (tx) => {
      expect(tx.locked[1]).toEqual([{ id: 5 }])
      const held = `select mode from pg_locks where relation = 'shop.documents'::regclass`
      expect(await site.column(held)).toContain('ExclusiveLock')
    })
  })

  test("claim takes values or a condition of Drizzle's, and needs a scope", async () => {
    const { txm, db } = open(site)
    await txm.run(async () => {
      expect(await claim(db, { table, where: { title: 'one', edits: null }, limit: 5 })).toEqual([first])
      expect(await claim(db, { table, where: gt(table.number, 1), limit: 5 })).toEqual([second])
      expect(await claim(db, { table, orderBy: { number: 'desc' }, limit: 5 })).toEqual([second, first])
    })
    expect(await errorOf(claim(db, { table, limit: 1 }))).toBeInstanceOf(PropagationError)
  })

  test('a value for a column named sql stays a value', async () => {
    await site.exec(`drop table if exists reports; create table reports (${system === 'mysql' ? '`sql`' : 'sql'} text)`)
    const { txm, db } = open(site)
    const reports = site.table('reports', { sql: core.text() })
    await db.insert(reports).values([{ sql: '1 = 1' }, { sql: 'other' }])
    const claimed = await txm.run(() => claim(db, { table: reports, where: { sql: '1 = 1' }, limit: 5 }))
    expect(claimed).toEqual([{ sql: '1 = 1' }])
  })

  test.runIf(system !== 'sqlite')('claim passes over a row that another scope holds', async () => {
    const { txm, db } = open(site)
    const next = () => claim(db, { table, orderBy: { number: 'asc' }, limit: 1 })
    const taken = latch()
    const done = latch()
    const holder = txm.run(() =>
      next()
        .then(() => taken.open())
        .then(() => done.opened),
    )
    await taken.opened
    expect(await txm.run(next).finally(done.open)).toEqual([second])
    await holder
  })

  test('a versioned write applies $onUpdate, and is a conflict at an old version', async () => {
    const { db } = open(site)
    const update = () => updateVersioned(db, { table, where, version: 1, set: { title: 'new' } })
    expect(await update()).toEqual({ number: 1, title: 'new', edits: 7, version: 2 })
    expect(await errorOf(update())).toBeInstanceOf(VersionConflictError)
    expect(await errorOf(deleteVersioned(db, { table, where, version: 1 }))).toBeInstanceOf(VersionConflictError)
    expect(await deleteVersioned(db, { table, where, version: 2 })).toMatchObject({ title: 'new' })
    expect(await errorOf(deleteVersioned(db, { table, where, version: 2 }))).toBeInstanceOf(RowNotFoundError)
    expect(await titles()).toEqual(['two'])
  })

  test('modifyVersioned loses no update, and takes the whole row back', async () => {
    const { db } = open(site)
    const bothRead = barrier(system === 'sqlite' ? 1 : 2)
    const append = () =>
      modifyVersioned(db, { table, where }, (row) => bothRead().then(() => ({ ...row, title: `${row.title}!` })))
    await Promise.all([append(), append()])
    expect(await titles()).toEqual(['one!!', 'two'])
  })

  test('a helper in a transaction is undone with it in a scope, and refused outside one', async () => {
    const { txm, db } = open(site)
    const attempt = () =>
      errorOf(
        db.transaction(async (own) => {
          await updateVersioned(own, { table, where, version: 1, set: { title: 'new' } })
          own.rollback()
        }),
      )
    expect(await txm.run(attempt)).toBeInstanceOf(site.version.orm.TransactionRollbackError)
    expect(await attempt()).toBeInstanceOf(PropagationError)
    expect(await titles()).toEqual(['one', 'two'])
  })

  test('what a helper cannot mean is refused, and nothing is written', async () => {
    const { db } = open(site)
    const mistakes = [
      { set: { title: sql`upper(heading)` } },
      { set: { heading: 'new' } },
      { set: { version: 5 } },
      { set: null },
      { where: { number: undefined } },
      { where: {} },
      { table: 'documents' },
      { table: core.alias(table, 'other') },
    ]
    for (const mistake of mistakes) {
      const options = { table, where, version: 1, set: { title: 'new' }, ...mistake }
      expect(await errorOf(updateVersioned(db, options))).toBeInstanceOf(InvalidOptionsError)
    }
    expect(await errorOf(deleteVersioned(db, { table, where: {}, version: 1 }))).toBeInstanceOf(InvalidOptionsError)
    expect(await titles()).toEqual(['one', 'two'])
  })
}

import type { TestDatabase } from '#support/database'
import { createManager } from '#support/manager'
import {
  claim,
  deleteVersioned,
  modifyVersioned,
  rowLock,
  scopedDialect,
  tableLock,
  updateVersioned,
} from '@txscope/kysely'
import { CamelCasePlugin, Kysely, PostgresDialect, sql } from 'kysely'
import { beforeEach, describe, expect, test } from 'vitest'

/** The typed helpers on PostgreSQL, with whichever release `kysely` stands for in the calling file. */
export function describeHelpers(database: TestDatabase): void {
  describe.each([
    {
      title: 'no plugin',
      derive: (db) => db,
      table: 'back_office.line_items',
      names: { order: 'order_id', text: 'item_text', version: 'row_version' },
    },
    {
      title: 'withSchema and CamelCasePlugin',
      derive: (db) => db.withPlugin(new CamelCasePlugin()).withSchema('backOffice'),
      table: 'lineItems',
      names: { order: 'orderId', text: 'itemText', version: 'rowVersion' },
    },
  ])('helpers with $title', ({ derive, table, names: { order, text, version: column } }) => {
    beforeEach(() =>
      database.query(`
        drop schema if exists back_office cascade; create schema back_office;
        create table back_office.line_items (id int primary key, order_id int, item_text text, row_version int default 1);
        insert into back_office.line_items values (1, 7, 'a'), (2, 7, 'b'), (3, 8, 'c')`),
    )

    const texts = () => database.column('select item_text from back_office.line_items order by id')
    const free = () => database.column('select id from back_office.line_items order by id for update skip locked')
    const row = (id, orderId, itemText, version = 1) => ({ id, [order]: orderId, [text]: itemText, [column]: version })

    function setUp() {
      const txm = createManager(database)
      return { txm, db: derive(new Kysely({ dialect: scopedDialect(txm) })) }
    }

    test('a required rowLock gives a row for each key, or names the key that has none', async () => {
      const { txm, db } = setUp()
      const take = (keys) => txm.run((tx) => tx.lock(rowLock(db, table, keys, { required: true })))
      expect(await take([2, 1, 2])).toEqual([[row(2, 7, 'b'), row(1, 7, 'a'), row(2, 7, 'b')]])
      await expect(take([404, 1])).rejects.toMatchObject({ code: 'TXSCOPE_ROW_NOT_FOUND', key: 404 })
    })

    test("rowLock locks the rows, and gives them with the client's names", async () => {
      const { txm, db } = setUp()
      await txm.run({ locks: [rowLock(db, table, [2, 1])] }, async (tx) => {
        expect([tx.locked, await free()]).toEqual([[[row(2, 7, 'b'), row(1, 7, 'a')]], [3]])
      })
      const late = await txm.run((tx) => tx.lock(rowLock(db, table, [[8, 'c']], { key: [order, text] })))
      expect(late).toEqual([[row(3, 8, 'c')]])
    })

    test('tableLock locks the table', async () => {
      const { txm, db } = setUp()
      const modes = `select mode from pg_locks where relation = 'back_office.line_items'::regclass`
      const locks = [tableLock(db, table, { mode: 'share' })]
      expect(await txm.run({ locks }, () => database.column(modes))).toEqual(['ShareLock'])
    })

    test('claim takes rows by columns or by SQL, and only in a scope', async () => {
      const { txm, db } = setUp()
      await txm.run(async () => {
        const last = await claim(db, { table, where: { [order]: 7 }, orderBy: { [text]: 'desc' }, limit: 1 })
        const bySql = await claim(db, { table, where: { sql: 'order_id > $1', params: [7] }, limit: 5 })
        expect([last, bySql, await free()]).toEqual([[row(2, 7, 'b')], [row(3, 8, 'c')], [1]])
      })
      await expect(claim(db, { table, limit: 1 })).rejects.toMatchObject({ name: 'PropagationError' })
    })

    test('versioned calls check and raise the version, also outside a scope', async () => {
      const { db } = setUp()
      const target = { table, where: { [order]: 8 }, column }
      expect(await updateVersioned(db, { ...target, version: 1, set: { [text]: 'd' } })).toEqual(row(3, 8, 'd', 2))
      expect(await modifyVersioned(db, target, (read) => ({ [text]: `${read[text]}e` }))).toEqual(row(3, 8, 'de', 3))
      await expect(deleteVersioned(db, { ...target, version: 2 })).rejects.toMatchObject({ expected: 2, actual: 3 })
      expect(await deleteVersioned(db, { ...target, version: 3 })).toEqual(row(3, 8, 'de', 3))
      expect(await texts()).toEqual(['a', 'b'])
    })

    test('a scope that handles a version conflict can still commit', async () => {
      const { txm, db } = setUp()
      const save = (version) => updateVersioned(db, { table, where: { id: 1 }, column, version, set: { [text]: 'z' } })
      await txm.run(() => save(9).catch((conflict) => save(conflict.actual)))
      expect(await texts()).toEqual(['z', 'b', 'c'])
    })

    test('an expression in place of a whole where is refused, and does not match every row', async () => {
      const { txm, db } = setUp()
      const claiming = txm.run(() => claim(db, { table, where: sql`id = 2`, limit: 3 }))
      await expect(claiming).rejects.toThrow(/not a Kysely expression/)
    })

    test("an undefined key, an expression and Kysely's own transaction outside a scope are refused", async () => {
      const { db } = setUp()
      const update = { table, where: { id: 1 }, column, version: 1, set: { [text]: 'z' } }
      await expect(updateVersioned(db, { ...update, where: { id: 1, [order]: undefined } })).rejects.toThrow(
        /undefined/,
      )
      await expect(updateVersioned(db, { ...update, set: { [text]: sql`now()` } })).rejects.toThrow(/expression/)
      await expect(db.transaction().execute((trx) => updateVersioned(trx, update))).rejects.toThrow(/txm\.run/)
      expect(await texts()).toEqual(['a', 'b', 'c'])
    })
  })

  test('a client whose statements do not go through txscope is refused', () => {
    const db = new Kysely({ dialect: new PostgresDialect({ pool: database.pool() }) })
    expect(() => rowLock(db, 'notes', [1])).toThrow(/scopedDialect/)
  })
}

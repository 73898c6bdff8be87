import { claim, deleteVersioned, modifyVersioned, rowLock, tableLock, updateVersioned } from '@txscope/sequelize'
import { forceRetries } from '@txscope/testing'
import { DataTypes, literal, Op, ValidationError, type Model } from 'sequelize'
import {
  InvalidOptionsError,
  PropagationError,
  RowNotFoundError,
  UnsupportedError,
  VersionConflictError,
} from 'txscope'
import { expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { useMariadb } from '#support/mariadb'
import { openBank } from './bank.js'
import { describeOnEachSystem } from './systems.js'

describeOnEachSystem(await useDatabase(), await useMariadb(), (on) => {
  async function openPages(options = {}) {
    const txm = on.createManager()
    const sequelize = on.scoped(txm, on.name === 'sqlite' ? {} : { timezone: '+05:30' })
    const Page = sequelize.define(
      'page',
      {
        pageTitle: { type: DataTypes.STRING, validate: { len: [1, 9] } },
        slug: {
          type: DataTypes.STRING,
          set(value: string) {
            this.setDataValue('slug', value.toLowerCase())
          },
        },
        day: DataTypes.DATEONLY,
        at: DataTypes.DATE,
        open: DataTypes.BOOLEAN,
        data: DataTypes.JSON,
      },
      { underscored: true, version: 'revision', ...options },
    )
    await Page.sync({ force: true })
    const values = { pageTitle: 'a', day: '2030-01-02', at: new Date(1e12), open: true, data: { list: [1] } }
    await Page.bulkCreate([values, values])
    const titles = () => on.database.column('select page_title from pages order by id')
    return { txm, Page, values, titles }
  }

  test('rowLock gives instances in the order of the keys, which a retried scope may save', async () => {
    const { txm, Account, balances } = await openBank(on)
    const stop = forceRetries(txm)
    await txm.run({ locks: [rowLock(Account, [2, 1, 2], { required: true })] }, async (tx) => {
      const [[source, target, again]] = tx.locked
      expect([source instanceof Account, again === source]).toEqual([true, true])
      await source.update({ balance: source.balance - 1 })
      await target.update({ balance: target.balance + 1 })
    })
    stop()
    expect(await balances()).toEqual([1001, 999])
  })

  test('a missing or soft-deleted row is left out, or fails a required lock', async () => {
    const { txm, Account } = await openBank(on)
    await Account.destroy({ where: { id: 1 } })
    expect(await txm.run({ locks: [rowLock(Account, [1, 2, 3])] }, (tx) => tx.locked[0])).toMatchObject([{ id: 2 }])
    for (const id of [1, 3]) {
      const locks = [rowLock(Account, [id], { required: true })]
      await expect(txm.run({ locks }, () => {})).rejects.toThrow(RowNotFoundError)
    }
    expect(await txm.run(() => claim(Account, { limit: 5 }))).toMatchObject([{ id: 2 }])
    expect(tableLock(Account)).toMatchObject({ kind: 'table', table: 'accounts' })
  })

  test('locked and claimed rows read as Sequelize reads them', async () => {
    const { txm, Page, values } = await openPages()
    const expected = (await Page.findAll({ order: [['id', 'desc']] })).map((page) => page.get())
    await txm.run({ locks: [rowLock(Page, [2, 1])] }, async (tx) => {
      expect(tx.locked[0].map((page) => page.get())).toEqual(expected)
      const where = { at: values.at, day: values.day, open: true }
      const claimed = await claim(Page, { where, orderBy: { id: 'desc' }, limit: 2 })
      expect(claimed.map((page) => page.get())).toEqual(expected)
    })
    await expect(claim(Page, { limit: 1 })).rejects.toThrow(PropagationError)
  })

  test('updateVersioned writes as Sequelize would, once for each version', async () => {
    const { Page, titles } = await openPages()
    await on.database.query("update pages set updated_at = '2001-01-01 00:00:00'")
    const set = { pageTitle: 'b', slug: 'B', at: new Date(2e12), open: false, day: '2031-03-04', data: [{ a: 1 }] }
    const save = () => updateVersioned(Page, { where: { id: 1 }, version: 0, set })
    const saved = await save()
    await Page.update(set, { where: { id: 2 } })
    const { slug, at, open, day, data } = await Page.findByPk(2)
    expect(saved.get()).toMatchObject({ slug, at, open, day, data, revision: 1 })
    expect(saved.updatedAt.getFullYear()).toBeGreaterThan(2001)
    await expect(save()).rejects.toThrow(VersionConflictError)
    expect(await titles()).toEqual(['b', 'b'])
  })

  test('modifyVersioned takes new values, a copy of the row, or the changed instance', async () => {
    const { Page, titles } = await openPages()
    const where = { id: 1 }
    await modifyVersioned(Page, { where }, (page) => ({ pageTitle: `${page.pageTitle}b` }))
    await modifyVersioned(Page, { where }, (page) => ({ ...page.get(), slug: 's', pageTitle: `${page.pageTitle}c` }))
    const last = await modifyVersioned(Page, { where }, (page) => page.set('pageTitle', `${page.pageTitle}d`))
    expect([last.revision, await titles()]).toEqual([3, ['abcd', 'a']])
  })

  test.for([false, true])('deleteVersioned deletes as destroy() does, with paranoid: %s', async (paranoid) => {
    const { Page, titles } = await openPages({ paranoid })
    const remove = (version: number) => deleteVersioned(Page, { where: { id: 1 }, version })
    await expect(remove(7)).rejects.toThrow(VersionConflictError)
    expect(await remove(0)).toMatchObject({ id: 1, day: '2030-01-02' })
    await expect(remove(1)).rejects.toThrow(RowNotFoundError)
    expect([await Page.count(), (await titles()).length]).toEqual([1, paranoid ? 2 : 1])
  })

  test('what a helper cannot honour is refused, and nothing is written', async () => {
    const { Page, titles } = await openPages({ paranoid: true })
    const save = (set: object, where: object = { id: 1 }) => updateVersioned(Page, { where, version: 0, set })
    await expect(save({ pageTitle: '' })).rejects.toThrow(ValidationError)
    for (const set of [{ page_title: 'b' }, { pageTitle: literal('1') }, { revision: 5 }]) {
      await expect(save(set)).rejects.toThrow(InvalidOptionsError)
    }
    for (const where of [{}, { id: undefined }, { id: { [Op.gt]: 0 } }, { [Op.or]: [] }]) {
      await expect(save({ pageTitle: 'b' }, where)).rejects.toThrow(InvalidOptionsError)
    }
    expect(() => rowLock(Page.scope({ where: { open: false } }), [1])).toThrow(UnsupportedError)
    expect(() => rowLock({} as never, [1])).toThrow(InvalidOptionsError)
    expect(await titles()).toEqual(['a', 'a'])
  })

  if (on.name !== 'postgresql') {
    // A date makes the helpers read the row again, by its key.
    test.for([{}, { born: { type: DataTypes.DATEONLY, field: 'born_on' } }])(
      'a column that the table spells in another case keeps its attribute (%#)',
      async (more) => {
        await on.database.query('drop table if exists pets')
        await on.database.query(
          'create table pets (PET_ID integer primary key, Pet_Name varchar(9), BORN_ON date, ROW_VERSION integer)',
        )
        await on.database.query("insert into pets values (1, 'Rex', '2020-01-02', 1)")
        const txm = on.createManager()
        const attributes = {
          id: { type: DataTypes.INTEGER, primaryKey: true, field: 'pet_id' },
          name: { type: DataTypes.STRING, field: 'pet_name' },
          version: { type: DataTypes.INTEGER, field: 'row_version' },
        }
        const Pet = on.scoped(txm).define('pet', { ...attributes, ...more }, { timestamps: false })
        const values = (pets: Model[]) => pets.map((pet) => pet.get())
        const found = values(await Pet.findAll())
        expect(found).toMatchObject([{ id: 1, name: 'Rex', version: 1 }])
        expect(await txm.run({ locks: [rowLock(Pet, [1])] }, (tx) => values(tx.locked[0]))).toEqual(found)
        expect(values(await txm.run(() => claim(Pet, { limit: 1 })))).toEqual(found)
        const changed = await modifyVersioned(Pet, { where: { id: 1 } }, (pet) => ({ name: `${pet.get('name')} II` }))
        expect(changed.get()).toEqual({ ...found[0], name: 'Rex II', version: 2 })
      },
    )
  }
})

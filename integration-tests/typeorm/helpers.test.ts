import { claim, deleteVersioned, modifyVersioned, rowLock, tableLock, updateVersioned } from '@txscope/typeorm'
import { InvalidOptionsError, PropagationError, RowNotFoundError, VersionConflictError } from 'txscope'
import type { ObjectLiteral } from 'typeorm'
import { expect, test } from 'vitest'
import { range } from '../orms/conformance/rig.js'
import { describeTargets, openSource } from './targets.js'

class Page {
  declare number: number
  declare title: string
  declare tags: string[]
  declare isDraft: boolean
  declare size: { width: number }
  declare secret: string
  declare revision: number
  declare editedAt: Date
  declare deletedAt: Date | null
  declare shout?: string
}

await describeTargets((target) => {
  const { system, database, typeorm } = target
  const time = system === 'postgresql' ? 'timestamptz' : 'datetime'
  const Size = new typeorm.EntitySchema({ name: 'Size', columns: { width: { type: 'integer' } } })
  const Pages = new typeorm.EntitySchema<Page>({
    name: 'Page',
    target: Page,
    tableName: 'pages',
    columns: {
      number: { type: 'integer', primary: true, name: 'page_no' },
      title: { type: 'varchar', transformer: { to: (text) => `<${text}>`, from: (text) => text.slice(1, -1) } },
      tags: { type: 'simple-json' },
      isDraft: { type: Boolean, name: 'is_draft' },
      secret: { type: 'varchar', select: false },
      revision: { type: 'integer', version: true },
      editedAt: { type: time, name: 'edited_at', updateDate: true },
      deletedAt: { type: time, name: 'deleted_at', deleteDate: true, nullable: true },
    },
    embeddeds: { size: { schema: Size, prefix: 'size_' } },
  })

  async function open(poolSize = 1) {
    await target.exec('drop table if exists pages')
    const txm = target.createManager(poolSize)
    const source = await openSource(target, txm, { entities: [Pages], synchronize: true })
    source.subscribers.push({ afterLoad: (page: Page) => void (page.shout = page.title?.toUpperCase()) })
    const pages = source.getRepository(Pages)
    const shared = { tags: ['a'], isDraft: true, size: { width: 5 }, secret: 's', editedAt: new Date(1e12) }
    await pages.save(range(3).map((number) => ({ ...structuredClone(shared), number, title: `p${number}` })))
    return { txm, source, pages, find: (number: number) => pages.findOneByOrFail({ number }) }
  }

  test('rowLock gives the entities that find() gives, in the order of the keys, and they can be saved', async () => {
    const { txm, pages, find } = await open()
    await txm.run({ locks: [rowLock(pages, [2, 1, 2], { required: true })] }, async (tx) => {
      expect(tx.locked[0]).toStrictEqual([await find(2), await find(1), await find(2)])
      if (system !== 'sqlite')
        expect(await database.column('select page_no from pages for update skip locked')).toEqual([3])
      await pages.save(Object.assign(tx.locked[0][0], { title: 'new' }))
    })
    expect(await database.column('select title from pages where revision = 2')).toEqual(['<new>'])
  })

  test('rowLock leaves a missing row out, unless it is required', async () => {
    const { txm, pages } = await open()
    const [found] = await txm.run((tx) => tx.lock(rowLock(pages, [9, 3])))
    expect(found.map(({ number }) => number)).toEqual([3])
    const run = txm.run({ locks: [rowLock(pages, [9], { required: true })] }, () => {})
    await expect(run).rejects.toThrow(RowNotFoundError)
  })

  test('locks name the table and its columns, and convert their keys', async () => {
    const { pages } = await open()
    expect(tableLock(pages, { wait: 'nowait' })).toEqual({ kind: 'table', table: 'pages', wait: 'nowait' })
    expect(rowLock(pages, [[1, 'p1']], { key: ['number', 'title'] })).toMatchObject({
      key: ['page_no', 'title'],
      keys: [[1, '<p1>']],
    })
  })

  test('claim takes the first rows that match and are not soft-deleted, and needs a scope', async () => {
    const { txm, pages, find } = await open()
    await pages.softDelete(3)
    const options = { where: { isDraft: true, size: { width: 5 } }, orderBy: { number: 'desc' }, limit: 1 } as const
    expect(await txm.run(() => claim(pages, options))).toStrictEqual([await find(2)])
    await expect(claim(pages, options)).rejects.toThrow(PropagationError)
  })

  test('updateVersioned and deleteVersioned write at one version only', async () => {
    const { pages, find } = await open()
    const where = { number: 1 }
    const set = { title: 'new', tags: ['b'], isDraft: false, size: { width: 6 } }
    const saved = await updateVersioned(pages, { where, version: 1, set })
    expect(saved).toStrictEqual(await find(1))
    expect(saved).toMatchObject({ ...set, revision: 2 })
    expect(saved.editedAt.getTime()).toBeGreaterThan(1e12)
    await expect(updateVersioned(pages, { where, version: 1, set })).rejects.toThrow(VersionConflictError)
    await expect(deleteVersioned(pages, { where, version: 1 })).rejects.toThrow(VersionConflictError)
    expect(await deleteVersioned(pages, { where, version: 2 })).toStrictEqual(saved)
    expect(await database.column('select page_no from pages order by 1')).toEqual([2, 3])
  })

  test('modifyVersioned loses no update, and takes the changed entity back', async () => {
    const { pages, find } = await open(3)
    const addTag = (page: Page) => (page.tags.push('x') ? { ...page, title: 'tagged' } : page)
    await Promise.all(range(4).map(() => modifyVersioned(pages, { where: { number: 1 } }, addTag)))
    expect(await find(1)).toMatchObject({ tags: ['a', 'x', 'x', 'x', 'x'], title: 'tagged', revision: 5 })
  })

  test('softRemove() and recover() check the version as save() does', async () => {
    const { pages, find } = await open()
    const [page, old] = [await find(1), await find(1)]
    await pages.recover(await pages.softRemove(page))
    await expect(pages.softRemove(old)).rejects.toThrow(VersionConflictError)
    expect(await database.column('select revision from pages where deleted_at is null order by 1')).toEqual([1, 1, 3])
  })

  test('the helpers refuse what they would misread', async () => {
    const { source, pages } = await open()
    const update = (where: object) => updateVersioned(pages, { where, version: 1, set: { title: 'x' } })
    for (const where of [{}, { colour: 1 }, { number: undefined }, { number: typeorm.In([1]) }]) {
      await expect(update(where)).rejects.toThrow(InvalidOptionsError)
    }
    expect(() => tableLock(Pages as never)).toThrow(InvalidOptionsError)
    const inOwn = source.transaction((own) =>
      deleteVersioned(own.getRepository(Pages), { where: { number: 1 }, version: 1 }),
    )
    await expect(inOwn).rejects.toThrow(PropagationError)
    expect(await database.column('select revision from pages')).toEqual([1, 1, 1])
  })

  if (system !== 'postgresql') {
    test('a column that the table spells in another case keeps its property, and picks the class', async () => {
      await target.exec(`
        drop table if exists pets;
        create table pets (ID integer primary key, KIND varchar(9), Name varchar(9), VERSION integer);
        insert into pets values (1, 'Dog', 'Rex', 1)`)
      class Pet {}
      class Dog extends Pet {}
      const entities = [
        new typeorm.EntitySchema<ObjectLiteral>({
          name: 'Pet',
          target: Pet,
          tableName: 'pets',
          columns: {
            id: { type: 'integer', primary: true },
            name: { type: 'varchar' },
            version: { type: 'integer', version: true },
          },
          inheritance: { pattern: 'STI', column: { name: 'kind', type: 'varchar' } },
        }),
        new typeorm.EntitySchema({ name: 'Dog', target: Dog, type: 'entity-child', columns: {} }),
      ]
      const txm = target.createManager()
      const pets = (await openSource(target, txm, { entities })).getRepository<ObjectLiteral>(Pet)
      const found = await pets.find()
      expect(found).toStrictEqual([Object.assign(new Dog(), { id: 1, name: 'Rex', version: 1 })])
      expect(await txm.run({ locks: [rowLock(pets, [1])] }, (tx) => tx.locked[0])).toStrictEqual(found)
      expect(await txm.run(() => claim(pets, { limit: 1 }))).toStrictEqual(found)
      const changed = await modifyVersioned(pets, { where: { id: 1 } }, ({ name }) => ({ name: `${name} II` }))
      expect(changed).toEqual({ id: 1, name: 'Rex II', version: 2 })
      expect(await deleteVersioned(pets, { where: { id: 1 }, version: 2 })).toStrictEqual(changed)
    })
  }
})

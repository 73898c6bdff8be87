import { claim, deleteVersioned, modifyVersioned, rowLock, tableLock, updateVersioned } from '@txscope/prisma'
import { InvalidOptionsError, PropagationError, RowNotFoundError, VersionConflictError } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { errorOf, failure, useClient } from './use-client.js'

export function describeHelpers(target) {
  describe('helpers', () => {
    const { database } = target
    const rig = useClient(target)
    const editedAt = new Date('2020-02-03T04:05:06.789Z')
    const first = { number: 1, title: 'first', stage: 'DRAFT', version: 1, editedAt }
    const second = { number: 2, title: 'second', stage: 'PUBLISHED', version: 1, editedAt }
    const third = { number: 3, title: 'third', stage: 'DRAFT', version: 1, editedAt }
    const where = { number: 1 }
    const stored = () => database.query('select heading, stage, row_version from documents where document_no = 1')
    const elsewhere = (lock) => rig.txm.detach(() => errorOf(rig.txm.run({ locks: [lock] }, () => {})))
    beforeEach(() => rig.prisma.document.createMany({ data: [first, second, third] }).then(() => {}))

    test("rowLock holds the rows, and gives them in the model's terms and the order of the keys", async () => {
      const { txm, prisma } = rig
      expect(() => rowLock(prisma.document, [1])).toThrow('Name the field to lock by in the option "key".')
      const locks = [rowLock(prisma.document, [2, 404, 1], { key: 'number' }), rowLock(prisma.account, [2])]
      await txm.run({ locks }, async (tx) => {
        expect(tx.locked).toEqual([[second, first], [{ id: 2, balance: 100 }]])
        const error = await elsewhere(rowLock(prisma.document, ['first'], { key: 'title', wait: 'nowait' }))
        expect(txm.classify(error)).toBe('lock-unavailable')
      })
    })

    test('a required rowLock gives a model for each key, or names the key that has none', async () => {
      const take = (keys) =>
        rig.txm.run((tx) => tx.lock(rowLock(rig.prisma.document, keys, { key: 'number', required: true })))
      expect(await take([2, 1, 2])).toEqual([[second, first, second]])
      expect(await errorOf(take([404, 1]))).toMatchObject({ name: RowNotFoundError.name, key: 404 })
    })

    test('rowLock takes a compound key, and the models of extended clients', async () => {
      const seat = { row: 'A', number: 7, sales: 0 }
      await rig.prisma.seat.create({ data: seat })
      const lock = rowLock(rig.prisma.$extends({}).$extends({}).seat, [['A', 7]], { key: ['row', 'number'] })
      expect(await rig.txm.run((tx) => tx.lock(lock))).toEqual([[seat]])
    })

    test.runIf(target.hasTableLocks)("tableLock holds the model's table", async () => {
      await rig.txm.run({ locks: [tableLock(rig.prisma.document)] }, async () => {
        const error = await elsewhere(tableLock(rig.prisma.document, { wait: 'nowait' }))
        expect(rig.txm.classify(error)).toBe('lock-unavailable')
      })
    })

    test("a row leaves out what the client's omit setting hides", async () => {
      const prisma = rig.open({ omit: { account: { balance: true } } })
      expect(await rig.txm.run((tx) => tx.lock(rowLock(prisma.account, [1])))).toEqual([[{ id: 1 }]])
    })

    test('claim filters and orders by fields, or filters by SQL, and needs a scope', async () => {
      const { txm, prisma } = rig
      const drafts = { where: { stage: 'DRAFT', editedAt }, orderBy: { number: 'desc' }, limit: 5 }
      expect(await txm.run(() => claim(prisma.document, drafts))).toEqual([third, first])
      const bySql = { where: { sql: `heading = 'second'` }, limit: 5 }
      expect(await txm.run(() => claim(prisma.document, bySql))).toEqual([second])
      await expect(claim(prisma.document, drafts)).rejects.toThrow(PropagationError)
    })

    test('updateVersioned writes mapped fields, raises the version and sets @updatedAt', async () => {
      const set = { title: 'new', stage: 'PUBLISHED' }
      const saved = await updateVersioned(rig.prisma.document, { where, version: 1, set })
      expect(saved).toEqual(await rig.prisma.document.findUnique({ where }))
      expect(saved.editedAt.getTime()).toBeGreaterThan(editedAt.getTime())
      expect(await stored()).toEqual([{ heading: 'new', stage: 'published', row_version: 2 }])
    })

    test('a versioned write is undone with its scope', async () => {
      const undone = rig.txm.run(async () => {
        await updateVersioned(rig.prisma.document, { where, version: 1, set: { title: 'new' } })
        throw failure
      })
      await expect(undone).rejects.toBe(failure)
      expect(await stored()).toMatchObject([{ heading: 'first' }])
    })

    test('a stale version is a conflict that the scope may handle and still commit', async () => {
      const { document } = rig.prisma
      await rig.txm.run(async () => {
        const error = await errorOf(updateVersioned(document, { where, version: 7, set: { title: 'stale' } }))
        expect(error).toBeInstanceOf(VersionConflictError)
        await updateVersioned(document, { where, version: error.actual, set: { title: 'new' } })
      })
      expect(await stored()).toMatchObject([{ heading: 'new', row_version: 2 }])
    })

    test('deleteVersioned deletes at the right version only, and gives the row', async () => {
      const { document } = rig.prisma
      await expect(deleteVersioned(document, { where, version: 2 })).rejects.toThrow(VersionConflictError)
      expect(await deleteVersioned(document, { where, version: 1 })).toEqual(first)
      await expect(deleteVersioned(document, { where, version: 1 })).rejects.toThrow(RowNotFoundError)
      expect(await stored()).toEqual([])
    })

    test('modifyVersioned loses no concurrent change, and takes a whole row back', async () => {
      const append = () =>
        modifyVersioned(rig.prisma.document, { where }, (row) => ({ ...row, title: `${row.title}!` }))
      const [saved] = await Promise.all([append(), append(), append()])
      expect(saved.editedAt.getTime()).toBeGreaterThan(editedAt.getTime())
      expect(await stored()).toEqual([{ heading: 'first!!!', stage: 'draft', row_version: 4 }])
    })

    test('another field can be the version', async () => {
      const saved = await updateVersioned(rig.prisma.account, {
        where: { id: 1 },
        column: 'balance',
        version: 100,
        set: {},
      })
      expect(saved).toEqual({ id: 1, balance: 101 })
    })

    test("a helper refuses Prisma's own transaction outside a scope, which it could not join", async () => {
      const own = rig.prisma.$transaction((own) => deleteVersioned(own.document, { where, version: 1 }))
      await expect(own).rejects.toThrow(PropagationError)
      expect(await stored()).toHaveLength(1)
    })

    test.for([
      ['a column in place of its field', { where: { document_no: 1 } }, /no scalar field "document_no"/],
      ['an undefined in where', { where: { number: undefined } }, /not undefined/],
      ['a filter', { where: { number: { gt: 0 } } }, /"number" must be a plain Int/],
      ['an operation', { set: { title: { set: 'x' } } }, /"title" must be a plain String/],
      ["the database's name for an enum value", { set: { stage: 'draft' } }, /one of DRAFT, PUBLISHED/],
      ['an invalid date', { set: { editedAt: new Date(NaN) } }, /valid Date/],
      ['a new version', { set: { version: 9 } }, /raises "row_version" itself/],
      ['no set', { set: undefined }, /set/],
    ])('%s is refused by name, and nothing is written', async ([, mistake, message]) => {
      const error = await errorOf(updateVersioned(rig.prisma.document, { where, version: 1, set: {}, ...mistake }))
      expect(error).toBeInstanceOf(InvalidOptionsError)
      expect(error.message).toMatch(message)
      expect(await stored()).toMatchObject([{ row_version: 1 }])
    })
  })
}

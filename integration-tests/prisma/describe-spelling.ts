import { claim, deleteVersioned, modifyVersioned, rowLock, scopedPrisma, updateVersioned } from '@txscope/prisma'
import { InvalidOptionsError } from 'txscope'
import { expect, onTestFinished, test } from 'vitest'
import { errorOf } from './use-client.js'

/** What the helpers read on MySQL and SQLite, whatever the table's spelling and the client's shape of a row. */
export function describeSpelling({ database, generated, createManager }) {
  const id = 1n
  const where = { id }

  async function open() {
    const txm = createManager()
    const prisma = scopedPrisma(txm, (adapter) => new generated.PrismaClient({ adapter }))
    await database.query('delete from samples')
    const price = new generated.Prisma.Decimal('12.25')
    const made = await prisma.sample.create({ data: { id, price, text: 'a', moment: new Date(1_000) } })
    return { txm, prisma, made }
  }

  /** Renames columns for this test. */
  async function rename(names: Record<string, string>) {
    const alter = (from, to) => database.query(`alter table samples rename column ${from} to ${to}`)
    for (const [from, to] of Object.entries(names)) {
      await alter(from, to)
      onTestFinished(() => alter(to, from))
    }
  }

  test.for([{}, { id: 'ID', version: 'Version', price: 'PRICE', flag: 'Flag' }])(
    'the helpers give models when the table spells its columns %j',
    async (names) => {
      const { txm, prisma, made } = await open()
      await rename(names)
      const { sample } = prisma
      expect(await txm.run((tx) => tx.lock(rowLock(sample, [id], { required: true })))).toEqual([[made]])
      expect(await txm.run(() => claim(sample, { where, orderBy: { id: 'asc' }, limit: 1 }))).toEqual([made])
      expect(await updateVersioned(sample, { where, version: 1, set: {} })).toEqual({ ...made, version: 2 })
      const changed = { ...made, version: 3, text: 'ab' }
      expect(await modifyVersioned(sample, { where }, (row) => ({ ...row, text: `${row.text}b` }))).toEqual(changed)
      expect(await deleteVersioned(sample, { where, version: 3 })).toEqual(changed)
      expect(await database.query('select 1 from samples')).toEqual([])
    },
  )

  test('a column that the table lacks in any spelling is named', async () => {
    const { txm, prisma } = await open()
    await rename({ flag: 'banner' })
    const error = await errorOf(txm.run((tx) => tx.lock(rowLock(prisma.sample, [id]))))
    expect(error).toBeInstanceOf(InvalidOptionsError)
    expect(error.message).toContain('no column "flag"')
  })
}

import { fileURLToPath } from 'node:url'
import { InvalidOptionsError, rowLock, RowNotFoundError, tableLock } from 'txscope'
import { beforeEach, expect, test, vi } from 'vitest'
import { typeErrorsIn } from '#support/type-errors'
import { describeEachDatabase } from '../patterns/targets.js'
import { failureOf } from './ledger.js'

const required = { required: true } as const

await describeEachDatabase('a required row lock', (target) => {
  beforeEach(async () => {
    await target.exec('drop table if exists seats')
    await target.exec('create table seats (id int primary key, flight varchar(200), seat int)')
    await target.exec("insert into seats values (1, 'AB', 1), (2, 'AB', 2), (3, 'CD', 1)")
  })

  const idsOf = (locked) => locked.map((rows) => rows.map(({ id }) => id))

  test('gives one row for each key, repeats too, beside a lock that leaves them out', async () => {
    const locks = [rowLock('seats', [3, 1, 3], required), rowLock('seats', [9, 2, 2]), rowLock('seats', [], required)]
    expect(await target.manager().run({ locks }, (tx) => idsOf(tx.locked))).toEqual([[3, 1, 3], [2], []])
  })

  test('names the key that has no row, and the function never runs', async () => {
    const fn = vi.fn()
    const error = await failureOf(target.manager().run({ locks: [rowLock('seats', [404, 1], required)] }, fn))
    expect(error).toBeInstanceOf(RowNotFoundError)
    expect(error).toMatchObject({ table: 'seats', key: 404, message: expect.stringContaining('has id 404.') })
    expect(fn).not.toHaveBeenCalled()
  })

  test('names a compound key, with its text escaped', async () => {
    const lock = rowLock('seats', [['X\u001b[2J\n', 7]], { key: ['flight', 'seat'], required: true })
    const error = await failureOf(target.manager().run({ locks: [lock] }, () => {}))
    expect(error.key).toEqual(['X\u001b[2J\n', 7])
    expect(error.message).toContain(String.raw`flight 'X\x1B[2J\n' and seat 7`)
  })

  test('taken later, its error can be caught, and the transaction goes on', async () => {
    await target.manager().run(async (tx) => {
      expect(await failureOf(tx.lock(rowLock('seats', [404], required)))).toBeInstanceOf(RowNotFoundError)
      await tx.query('delete from seats where id = 1')
    })
    expect(await target.count('seats')).toBe(2)
  })

  test('refuses a key that several rows have, and skipping', async () => {
    const take = (options) => failureOf(target.manager().run((tx) => tx.lock(rowLock('seats', ['AB'], options))))
    const several = await take({ key: 'flight', required: true })
    const skipping = await take({ key: 'flight', required: true, wait: 'skip locked' })
    expect([several, skipping]).toEqual([expect.any(InvalidOptionsError), expect.any(InvalidOptionsError)])
    expect([several.message, skipping.message]).toEqual([
      expect.stringContaining('Several rows of "seats" have flight \'AB\''),
      expect.stringContaining('locks[0].required'),
    ])
  })

  test('goes with an idempotency key, whose replay needs no row', async () => {
    const txm = target.manager()
    await txm.migrate()
    const tables = target.system === 'mysql' ? [] : [tableLock('seats')]
    const options = { idempotencyKey: crypto.randomUUID(), locks: [rowLock('seats', [2], required), ...tables] }
    const cancel = () =>
      txm.run(options, (tx) => tx.query('delete from seats where id = 2').then(() => tx.locked[0][0].id))
    expect([await cancel(), await cancel()]).toEqual([2, 2])
  })

  test("decodes each row once, and never moves a row up if an ORM's decoder drops one", async () => {
    const take = (decode) => target.manager().run((tx) => tx.lock({ ...rowLock('seats', [2, 1, 2], required), decode }))
    expect(await take((rows) => rows.map(({ id }, index) => `${id} at ${index}`))).toEqual([
      ['2 at 0', '1 at 1', '2 at 0'],
    ])
    expect(await failureOf(take((rows) => rows.slice(1)))).toBeInstanceOf(RowNotFoundError)
  })
})

test('its rows are typed as a tuple with no undefined', () => {
  const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))
  expect(typeErrorsIn(path('typed-locks.ts'), 'txscope', path('../../packages/core/src/index.ts'))).toBe('')
})

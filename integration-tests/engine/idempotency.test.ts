import { idempotencySql } from '@txscope/pg'
import { IdempotencyMismatchError, LimitExceededError, StoredFormatError, UnstorableValueError } from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, turns, useLedger } from './ledger.js'

const { database, manager, notes, balance } = await useLedger()

const dropTables = () => database.query('drop table if exists txscope_idempotency_keys, txscope_formats')
const storedKeys = () => database.column('select key from txscope_idempotency_keys order by key')
const charge = (txm, options, result: unknown = 'charged') =>
  txm.run({ name: 'charge', ...options }, (tx) =>
    tx.query('update accounts set balance = balance - 1 where id = 1').then(() => result),
  )

describe('a given key', () => {
  beforeEach(() => dropTables().then(() => manager().txm.migrate()))

  test('gives a later call from any process the stored result, with dates and bigints intact', async () => {
    const result = { at: new Date(0), cents: 2n ** 70n, list: [null, undefined, 'a\0b'], bytes: Buffer.from([0, 255]) }
    expect(await charge(manager().txm, { idempotencyKey: 'k' }, result)).toBe(result)
    expect(await charge(manager().txm, { idempotencyKey: 'k' }, 'other')).toStrictEqual(result)
    expect(await balance(1)).toBe(99)
  })

  test.each(['read committed', 'repeatable read', 'serializable'])(
    'runs once for concurrent calls from several processes, even with retry: false (%s)',
    async (isolation) => {
      const managers = [1, 2, 3].map(() => manager().txm)
      const options = { idempotencyKey: 'k', isolation, retry: false }
      const results = await Promise.all(Array.from({ length: 12 }, (_, n) => charge(managers[n % 3], options, n)))
      expect([new Set(results).size, await balance(1)]).toEqual([1, 99])
    },
  )

  test('is free again after a rollback, so a waiting duplicate runs', async () => {
    const [claimed, proceed] = [latch(), latch()]
    const first = manager().txm.run({ name: 'charge', idempotencyKey: 'k' }, async (tx) => {
      claimed.open()
      await proceed.opened
      tx.setRollbackOnly()
    })
    await claimed.opened
    const second = charge(manager().txm, { idempotencyKey: 'k' })
    await database.untilBlocked()
    proceed.open()
    expect([await first, await second, await balance(1)]).toEqual([undefined, 'charged', 99])
  })

  test('is kept apart by its namespace, and refused for another fingerprint', async () => {
    const { txm } = manager()
    await charge(txm, { idempotencyKey: { key: 'k', namespace: 'a' } }, 'a')
    expect(
      await charge(txm, { idempotencyKey: { key: 'k', namespace: 'b', fingerprint: 'x'.repeat(9_000) } }, 'b'),
    ).toBe('b')
    const refund = charge(txm, { name: 'refund', idempotencyKey: { key: 'k', namespace: 'a' } })
    expect(await failureOf(refund)).toBeInstanceOf(IdempotencyMismatchError)
    expect(
      await charge(txm, { name: 'renamed', idempotencyKey: { key: 'k', namespace: 'a', fingerprint: 'charge' } }),
    ).toBe('a')
    expect(await balance(1)).toBe(98)
  })

  test('with a result that cannot be stored commits nothing, and says where the problem is', async () => {
    const error = await failureOf(charge(manager().txm, { idempotencyKey: 'k' }, { items: [{ link: new URL('a:b') }] }))
    expect(error).toBeInstanceOf(UnstorableValueError)
    expect(error.message).toMatch(/"charge".*items\[0\]\.link.*URL/)
    expect([await balance(1), await storedKeys()]).toEqual([100, []])
  })

  test('does not hide a swallowed failure', async () => {
    const { txm, fail } = manager()
    for (const swallow of [() => fail('23505').catch(() => {}), () => void fail('23505').catch(() => {})]) {
      const error = await failureOf(txm.run({ idempotencyKey: 'k' }, swallow))
      expect([error.name, error.cause.code]).toEqual(['RollbackOnlyError', '23505'])
    }
  })

  test('stores its result although a savepoint beside it has failed and is not yet rolled back', async () => {
    const { txm, fail } = manager()
    const failed = latch()
    await txm.run({ name: 'charge', idempotencyKey: 'k' }, async (tx) => {
      void failureOf(tx.savepoint(() => fail('23505').finally(() => (failed.open(), turns()))))
      await failed.opened
      return 'first'
    })
    expect(await charge(txm, { idempotencyKey: 'k' })).toBe('first')
  })

  test('may have 255 bytes', async () => {
    const { txm } = manager()
    await charge(txm, { idempotencyKey: '€'.repeat(85) })
    expect(await failureOf(charge(txm, { idempotencyKey: `${'€'.repeat(85)}x` }))).toBeInstanceOf(LimitExceededError)
    expect(await storedKeys()).toEqual(['€'.repeat(85)])
  })

  test("on a joined scope is stored, or lost, with the outer's transaction", async () => {
    const { txm, note } = manager()
    const twiceAtOnce = () => Promise.all([1, 2].map((n) => charge(txm, { idempotencyKey: 'k' }, n)))
    await txm.run(async (tx) => (await twiceAtOnce(), tx.setRollbackOnly()))
    expect(await storedKeys()).toEqual([])
    expect(await txm.run(twiceAtOnce)).toEqual([1, 1])
    expect(await txm.run(() => note('outer').then(() => charge(txm, { idempotencyKey: 'k' }, 3)))).toBe(1)
    expect([await balance(1), await notes()]).toEqual([99, ['outer']])
  })

  test('that an enclosing scope holds already does not wait for itself', async () => {
    const { txm } = manager()
    const options = { name: 'charge', idempotencyKey: 'k' }
    for (let call = 0; call < 2; call++) expect(await txm.run(options, () => charge(txm, options))).toBe('charged')
    expect(await balance(1)).toBe(99)
  })

  test('true stores a new key for each transaction that sends something', async () => {
    const { txm } = manager({ defaults: { idempotencyKey: true } })
    await charge(txm, {}, Symbol('not stored'))
    await charge(txm, {})
    await txm.run(() => {})
    await txm.run({ readOnly: true }, (tx) => tx.query('select 1'))
    expect([await balance(1), (await storedKeys()).length]).toEqual([98, 2])
  })

  test('purgeKeys deletes the old ones, however many, and counts them', async () => {
    const { txm } = manager()
    await Promise.all(
      Array.from({ length: 21 }, (_, n) =>
        txm.run(() =>
          Promise.all(Array.from({ length: 50 }, (_, m) => txm.run({ idempotencyKey: `${n} ${m}` }, () => {}))),
        ),
      ),
    )
    expect(await txm.purgeKeys({ olderThanMs: 3_600_000 })).toBe(0)
    expect([await txm.purgeKeys({ olderThanMs: 0 }), await storedKeys()]).toEqual([1_050, []])
    expect((await failureOf(txm.purgeKeys({}))).message).toMatch(/olderThanMs/)
  })
})

describe('the table', () => {
  beforeEach(dropTables)

  test('when it is missing, the error says to migrate, and the function does not run', async () => {
    const { txm } = manager()
    const calls = [
      charge(txm, { idempotencyKey: 'k' }),
      charge(txm, { idempotencyKey: true }),
      txm.run(() => charge(txm, { idempotencyKey: 'k' })),
      txm.purgeKeys({ olderThanMs: 0 }),
    ]
    for (const error of await Promise.all(calls.map(failureOf))) {
      expect([error instanceof StoredFormatError, error.message.includes('migrate()')]).toEqual([true, true])
    }
    await txm.migrate()
    await charge(txm, { idempotencyKey: 'k' })
    await database.query('drop table txscope_idempotency_keys')
    expect(await failureOf(charge(txm, { idempotencyKey: 'k' }))).toBeInstanceOf(StoredFormatError)
    expect(await balance(1)).toBe(99)
  })

  test('migrate can run in many processes at once, and again, and keeps the keys', async () => {
    const managers = Array.from({ length: 8 }, () => manager().txm)
    await Promise.all(managers.map((txm) => txm.migrate()))
    await charge(managers[0], { idempotencyKey: 'k' })
    await managers[1].migrate()
    expect([await storedKeys(), await database.column('select version from txscope_formats')]).toEqual([['k'], [1]])
  })

  test('the exported SQL does what migrate does', async () => {
    for (let run = 0; run < 2; run++) await database.query([idempotencySql].flat().join(';\n'))
    await charge(manager().txm, { idempotencyKey: 'k' })
    expect(await storedKeys()).toEqual(['k'])
  })

  test('in a newer format it is left alone, and the error says to upgrade', async () => {
    await manager().txm.migrate()
    await database.query('update txscope_formats set version = 99')
    const { txm } = manager()
    for (const call of [
      () => txm.migrate(),
      () => charge(txm, { idempotencyKey: 'k' }),
      () => txm.purgeKeys({ olderThanMs: 0 }),
    ]) {
      expect((await failureOf(call())).message).toMatch(/format 99.*Upgrade txscope/)
    }
    expect([await balance(1), await database.column('select version from txscope_formats')]).toEqual([100, [99]])
  })
})

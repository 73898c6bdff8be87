import { InvalidOptionsError, RowNotFoundError, VersionConflictError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { failureOf, useLedger } from './ledger.js'

const { database, manager, balance } = await useLedger()
const first = { table: 'accounts', where: { id: 1 } }

describe('updateVersioned and deleteVersioned', () => {
  test.each(['read committed', 'repeatable read', 'serializable'] as const)(
    'of two writers at version 3 one wins, and the other is told 3 and 4 (%s)',
    async (isolation) => {
      await database.query('update accounts set version = 3')
      const { txm } = manager()
      const bothRead = barrier(2)
      const write = (amount) =>
        txm.run({ isolation }, async (tx) => {
          await tx.query('select * from accounts')
          await bothRead()
          return tx.updateVersioned({ ...first, version: 3, set: { balance: amount } })
        })
      const results = await Promise.allSettled([write(1), write(2)])
      expect(results.flatMap(({ value }) => value ?? [])).toEqual([{ id: 1, version: 4, balance: await balance(1) }])
      const [error] = results.flatMap(({ reason }) => reason ?? [])
      expect([error instanceof VersionConflictError, error.expected, error.actual]).toEqual([true, 3, 4])
    },
  )

  test('a conflict is final, and leaves the transaction usable', async () => {
    const { txm } = manager()
    const attempt = await txm.run(async (tx) => {
      for (const version of [2, '2', 99999999999999999999n]) {
        expect(await failureOf(tx.updateVersioned({ ...first, version, set: {} }))).toMatchObject({
          expected: version,
          actual: 1,
        })
      }
      expect(await failureOf(tx.deleteVersioned({ ...first, version: 2 }))).toBeInstanceOf(VersionConflictError)
      await tx.updateVersioned({ ...first, version: '1', set: { balance: 5, id: undefined } })
      return tx.attempt
    })
    expect([attempt, await balance(1)]).toEqual([1, 5])
  })

  test('a delete resolves to the row, and a missing row is RowNotFoundError', async () => {
    await manager().txm.run(async (tx) => {
      expect(await tx.deleteVersioned({ ...first, version: 1 })).toEqual({ id: 1, balance: 100, version: 1 })
      const calls = [
        tx.deleteVersioned({ ...first, version: 1 }),
        tx.updateVersioned({ ...first, version: 1, set: {} }),
        tx.modifyVersioned(first, () => ({})),
      ]
      for (const error of await Promise.all(calls.map(failureOf))) expect(error).toBeInstanceOf(RowNotFoundError)
    })
    expect(await balance(1)).toBeUndefined()
  })

  test.each([
    [{ where: { id: undefined } }, /where\.id.*undefined/],
    [{ where: {} }, /where.*at least one column/],
    [{ where: { balance: 100 } }, /Several rows/],
    [{ where: { id: 2 ** 53 } }, /where\.id.*rounded/],
    [{ version: undefined }, /version.*whole number/],
    [{ version: 'W/"1"' }, /version.*whole number/],
    [{ set: { version: 9 } }, /raises "version" itself/],
  ])('%o is refused, and writes nothing even if the error is caught', async (bad, message) => {
    await database.query('update accounts set version = 2 where id > 1')
    const error = await manager().txm.run((tx) =>
      failureOf(tx.updateVersioned({ ...first, version: 1, set: { balance: 0 }, ...bad })),
    )
    expect(error).toBeInstanceOf(InvalidOptionsError)
    expect(error.message).toMatch(message)
    expect(await database.value('select sum(balance)::int from accounts')).toBe(1_000)
  })
})

describe('modifyVersioned', () => {
  const interfere = () =>
    database.query('update accounts set balance = balance + 10, version = version + 1 where id = 1')

  test('a conflict retries whatever retry.on lists, even if it is caught', async () => {
    const row = await manager().txm.run({ retry: { on: [] } }, (tx) =>
      tx
        .modifyVersioned(first, async (read) => {
          if (tx.attempt === 1) await interfere()
          return { ...read, balance: read.balance + 1 }
        })
        .catch(() => 'caught'),
    )
    expect([row, await balance(1)]).toEqual([{ id: 1, balance: 111, version: 3 }, 111])
  })

  test('with retry: false the conflict passes', async () => {
    const running = manager().txm.run({ retry: false }, (tx) =>
      tx.modifyVersioned(first, () => interfere().then(() => ({}))),
    )
    expect(await failureOf(running)).toMatchObject({ name: 'VersionConflictError', expected: 1, actual: 2 })
  })

  test('a table without that version column is refused before the change is asked for', async () => {
    let asked = false
    const running = manager().txm.run((tx) =>
      tx.modifyVersioned({ ...first, column: 'rev' }, () => ((asked = true), {})),
    )
    expect([(await failureOf(running)).message.includes('"rev"'), asked]).toEqual([true, false])
  })
})

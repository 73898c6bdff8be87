import { createHash, randomUUID } from 'node:crypto'
import { advisoryLock, LimitExceededError, LockUnavailableError, rowLock, tableLock, UnsupportedError } from 'txscope'
import { describe, expect, test } from 'vitest'
import { barrier } from '#support/latch'
import { failureOf, useLedger } from './ledger.js'

const { database, manager, balance, holdAccounts } = await useLedger()

const ids = (rows) => rows.map(({ id }) => id)
const freeAccounts = () => database.column('select id from accounts order by id for update skip locked')

describe('row locks', () => {
  const uuid = (digit) => `${digit.repeat(8)}-aaaa-4aaa-8aaa-${digit.repeat(12)}`

  test.each([
    ['int', [9, 2]],
    ['int', ['10', '9']],
    ['bigint', [9007199254740993n, 2n]],
    ['text', ['B', 'a']],
    ['uuid', [uuid('B').toUpperCase(), uuid('a')]],
  ])(
    '%s keys %o are locked in the order of the database, and come back in the order given',
    async (type, [high, low]) => {
      await database.query(`drop table if exists keyed; create table keyed (id ${type} primary key, rank text)`)
      await database.query(`insert into keyed values ($1, 'high'), ($2, 'low')`, [high, low])
      const rival = await database.connect()
      await rival.query(`begin; select from keyed where rank = 'high' for update`)
      const running = manager().txm.run({ locks: [rowLock('keyed', [high, low])] }, (tx) => tx.locked)
      await database.untilBlocked()
      expect(await database.column('select rank from keyed for update skip locked')).toEqual([])
      await rival.query('commit')
      expect(await running).toMatchObject([[{ rank: 'high' }, { rank: 'low' }]])
    },
  )

  test('tx.locked has one array for each lock, without missing or repeated keys', async () => {
    const locks = [
      rowLock('accounts', [5, 99, 5, '5', 1]),
      advisoryLock('a'),
      rowLock('public.accounts', [7]),
      rowLock('accounts', [1, 3]),
      tableLock('notes'),
      rowLock('accounts', []),
    ]
    const locked = await manager().txm.run({ locks }, async (tx) => {
      expect(await freeAccounts()).toEqual([2, 4, 6, 8, 9, 10])
      return tx.locked
    })
    expect(locked.map(ids)).toEqual([[5, 1], [], [7], [1, 3], [], []])
  })

  test('a key may be several columns, or match several rows', async () => {
    await database.query('update accounts set balance = 7 where id in (4, 6)')
    const { txm } = manager()
    const pairs = rowLock(
      'accounts',
      [
        [6, 7],
        [2, 7],
        [1, 100],
      ],
      { key: ['id', 'balance'] },
    )
    const [byPair, byBalance] = await txm.run((tx) => tx.lock(pairs, rowLock('accounts', [7], { key: 'balance' })))
    expect([ids(byPair), ids(byBalance).sort()]).toEqual([
      [6, 1],
      [4, 6],
    ])
  })

  test.each([
    ['int', (n) => n],
    ['bigint', (n) => String(n * 7919)],
    ['text', (n) => `${'aBcD'[n % 4]}${n}`],
    ['uuid', () => randomUUID()],
  ])('two processes that list 500 %s keys in opposite orders do not deadlock', async (type, keyOf) => {
    const keys = Array.from({ length: 500 }, (_, n) => keyOf(n))
    await database.query(`drop table if exists bulk; create table bulk (id ${type} primary key, n int default 0)`)
    await database.query(`insert into bulk select unnest($1::${type}[]) order by random()`, [keys])
    const rounds = 5
    const together = Array.from({ length: rounds }, () => barrier(2))
    // With retry off, one deadlock fails the test.
    const update = async (list) => {
      const { txm } = manager({ defaults: { retry: false } })
      for (const start of together) {
        await start()
        const locks = [rowLock('bulk', list.slice(0, 250)), rowLock('bulk', list.slice(250))]
        await txm.run({ locks }, (tx) => tx.query('update bulk set n = n + 1'))
      }
    }
    await Promise.all([update(keys), update(keys.toReversed())])
    expect(await database.column('select distinct n from bulk')).toEqual([2 * rounds])
  })

  test('two scopes that insert a child and then lock its parent do not deadlock', async () => {
    await database.query('create table children (parent int references accounts on delete cascade)')
    const { txm } = manager({ defaults: { retry: false } })
    const bothInserted = barrier(2)
    const adopt = () =>
      txm.run(async (tx) => {
        await tx.query('insert into children values (1)')
        await bothInserted()
        await tx.lock(rowLock('accounts', [1]))
      })
    await Promise.all([adopt(), adopt()])
    expect(await database.column('select parent from children')).toEqual([1, 1])
  })

  test("'nowait' and lockTimeoutMs are LockUnavailableError, with no retry; 'skip locked' leaves the row out", async () => {
    const { txm } = manager()
    let retries = 0
    txm.on('retry', () => retries++)
    await holdAccounts(2)
    for (const options of [
      { locks: [rowLock('accounts', [1, 2], { wait: 'nowait' })] },
      { locks: [rowLock('accounts', [2])], lockTimeoutMs: 20 },
      { locks: [tableLock('accounts', { wait: 'nowait' })] },
    ]) {
      const error = await failureOf(txm.run(options, () => {}))
      expect([error instanceof LockUnavailableError, error.message.includes('"accounts"')]).toEqual([true, true])
    }
    const [rows] = await txm.run(
      { locks: [rowLock('accounts', [3, 2, 1], { wait: 'skip locked' })] },
      (tx) => tx.locked,
    )
    expect([ids(rows), retries]).toEqual([[3, 1], 0])
  })

  test('100,000 keys is the limit of one call', async () => {
    const { txm } = manager()
    const keys = Array.from({ length: 100_000 }, (_, n) => 100_000 - n)
    expect(await txm.run({ locks: [rowLock('accounts', keys)] }, (tx) => ids(tx.locked[0]))).toEqual([
      10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
    ])
    const tooMany = [rowLock('accounts', keys), advisoryLock('one more')]
    expect(await failureOf(txm.run({ locks: tooMany }, () => {}))).toBeInstanceOf(LimitExceededError)
    expect(await txm.run((tx) => failureOf(tx.lock(...tooMany)))).toBeInstanceOf(LimitExceededError)
  })
})

describe('advisory locks', () => {
  const isFree = (key: bigint) => database.value('select pg_try_advisory_xact_lock($1)', [key])

  test('a string is the first 8 bytes of its SHA-256, and a bigint is itself', async () => {
    const hashed = createHash('sha256').update('seat 12A').digest().readBigInt64BE()
    await manager().txm.run({ locks: [advisoryLock('seat 12A'), advisoryLock(-(2n ** 63n))] }, async () => {
      expect([await isFree(hashed), await isFree(-(2n ** 63n)), await isFree(hashed + 1n)]).toEqual([
        false,
        false,
        true,
      ])
    })
    expect(await isFree(hashed)).toBe(true)
  })

  test("shared holders run together, and 'nowait' fails beside them", async () => {
    const { txm } = manager()
    const bothHold = barrier(2)
    const hold = () =>
      txm.run({ locks: [advisoryLock('a', { shared: true })] }, async () => {
        const error = await txm.detach(() =>
          failureOf(txm.run({ locks: [advisoryLock('a', { wait: 'nowait' })] }, () => {})),
        )
        await bothHold()
        return error
      })
    expect(await Promise.all([hold(), hold()])).toEqual([
      expect.any(LockUnavailableError),
      expect.any(LockUnavailableError),
    ])
  })

  test('under repeatable read they are refused, declared or not', async () => {
    const { txm } = manager({ defaults: { isolation: 'repeatable read' } })
    expect(await failureOf(txm.run({ locks: [advisoryLock('a')] }, () => {}))).toBeInstanceOf(UnsupportedError)
    expect(await txm.run((tx) => failureOf(tx.lock(advisoryLock('a'))))).toBeInstanceOf(UnsupportedError)
  })
})

describe('late locks', () => {
  const crossing = (txm, options, first, second, bothHoldOne) =>
    txm.run({ ...options, locks: [first] }, async (tx) => {
      await bothHoldOne()
      await tx.lock(second)
      await tx.query('update accounts set balance = balance + 1 where id = 1')
      return tx.locked.length
    })

  test.each([
    [rowLock('accounts', [1]), rowLock('accounts', [2])],
    [advisoryLock(1n), advisoryLock(2n)],
    [advisoryLock(1n), rowLock('accounts', [2])],
  ])('taken crosswise by two processes, they retry with all up front and never deadlock (%#)', async (a, b) => {
    const kinds: string[] = []
    const managers = [manager().txm, manager().txm]
    for (const txm of managers) txm.on('retry', ({ kind }) => kinds.push(kind))
    const bothHoldOne = barrier(2)
    const options = { retry: { on: [], maxAttempts: 3 } }
    const declared = await Promise.all([
      crossing(managers[0], options, a, b, bothHoldOne),
      crossing(managers[1], options, b, a, bothHoldOne),
    ])
    expect([declared, new Set(kinds), await balance(1)]).toEqual([[1, 1], new Set(['lock-unavailable']), 102])
  })

  test('the next attempt waits for the late lock before its function starts', async () => {
    const rival = await holdAccounts(1)
    const started: number[] = []
    const running = manager().txm.run(async (tx) => {
      started.push(tx.attempt)
      await tx.lock(rowLock('accounts', [2]))
      return (await tx.savepoint(() => tx.lock(rowLock('accounts', [1]))).catch(() => [[]]))[0]
    })
    await database.untilBlocked()
    expect([started, (await freeAccounts()).includes(2)]).toEqual([[1], true])
    await rival.query('commit')
    expect([ids(await running), started]).toEqual([[1], [1, 2]])
  })

  test.each([
    ['in order', {}, advisoryLock('a')],
    ['with retry: false', { retry: false }, rowLock('accounts', [2])],
    ['on the last attempt', { retry: { maxAttempts: 1 } }, rowLock('accounts', [2])],
  ])('%s a lock simply waits', async (_, options, first) => {
    const rival = await holdAccounts(1)
    const running = manager().txm.run({ ...options, locks: [first] }, async (tx) => [
      await tx.lock(rowLock('accounts', [1])),
      tx.attempt,
    ])
    await database.untilBlocked()
    await rival.query('commit')
    expect(await running).toMatchObject([[[{ id: 1 }]], 1])
  })
})

describe('claim', () => {
  test('of 20 scopes at once on 5 rows, five get one row each', async () => {
    const { txm } = manager({ pool: { max: 20 } })
    const allClaimed = barrier(20)
    const claims = await Promise.all(
      Array.from({ length: 20 }, () =>
        txm.run(async (tx) => {
          const rows = await tx.claim({
            table: 'accounts',
            where: { sql: 'id <= $1 -- the first', params: [5] },
            limit: 1,
          })
          await allClaimed()
          return ids(rows)
        }),
      ),
    )
    expect(claims.filter((rows) => rows.length > 0).sort()).toEqual([[1], [2], [3], [4], [5]])
  })

  test('it filters by columns and keeps its order', async () => {
    await database.query('update accounts set balance = 0 where id in (2, 4, 6, 8)')
    await holdAccounts(8)
    await manager().txm.run(async (tx) => {
      expect(
        ids(await tx.claim({ table: 'accounts', where: { balance: 0 }, orderBy: { id: 'desc' }, limit: 2 })),
      ).toEqual([6, 4])
      expect(await freeAccounts()).toEqual([1, 2, 3, 5, 7, 9, 10])
    })
  })
})

test('names and values stay data', async () => {
  const evil = `x"; drop table notes; --'\\ $1 ?`
  const quoted = `"${evil.replaceAll('"', '""')}"`
  await database.query(`create table ${quoted} (${quoted} text primary key, "v ${quoted.slice(1)} int, note text)`)
  await database.query(`insert into ${quoted} values ($1, 1, null)`, [evil])
  const row = { table: evil, where: { [evil]: evil, note: null }, column: `v ${evil}` }
  const locks = [rowLock(evil, [evil], { key: evil }), tableLock(evil), advisoryLock(evil)]
  await manager().txm.run({ name: evil, locks, settings: { 'app.text': evil } }, async (tx) => {
    expect(tx.locked[0]).toHaveLength(1)
    expect((await tx.query(`select current_setting('app.text') as text`)).rows).toEqual([{ text: evil }])
    expect(await tx.claim({ table: evil, where: row.where, orderBy: { [evil]: 'asc' }, limit: 1 })).toHaveLength(1)
    await tx.updateVersioned({ ...row, version: 1, set: { note: evil } })
  })
  expect([await database.column(`select note from ${quoted}`), await database.column('select * from notes')]).toEqual([
    [evil],
    [],
  ])
})

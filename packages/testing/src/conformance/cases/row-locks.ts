import assert from 'node:assert/strict'
import { LockUnavailableError, rowLock } from 'txscope'
import type { Cases } from '../rig.js'
import { ACCOUNTS, ODD, SEATS, type Account } from '../schema.js'
import { deposit, failureOf, ids, ignore, setBalance } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

export function rowLockCases({ features }: ConformanceTarget): Cases {
  return { ...everywhere, ...(features.concurrentWriters ? sideBySide : inTurns) }
}

const everywhere: Cases = {
  async 'rows come in the order of the keys, and a missing or repeated key adds none'(rig) {
    const rows = await rig.txm.run({ locks: [rowLock(ACCOUNTS, [4, 99, 2, 4, 5])] }, (tx) => tx.locked[0])
    assert.deepEqual(ids(rows), [4, 2, 5])
    assert.deepEqual(Object.keys(rows[0] ?? {}), ['id', 'balance', 'version'])
  },

  async 'keys are matched by the database, as numbers, strings or bigints'(rig) {
    const rows = await rig.txm.run({ locks: [rowLock(ACCOUNTS, ['3', 1n, 3, '1', 2])] }, (tx) => tx.locked[0])
    assert.deepEqual(ids(rows), [3, 1, 2])
  },

  async 'a key may be text, several columns, or match several rows'(rig) {
    const keys = [
      ["it's; --", 1],
      ['a', 2],
      ['B', 2],
      ['7', 1],
    ]
    const [seats] = await rig.txm.run((tx) => tx.lock(rowLock(SEATS, keys, { key: ['hall', 'seat'] })))
    assert.deepEqual(
      seats.map(({ hall }) => hall),
      ["it's; --", 'a', '7'],
    )
    const [halls] = await rig.txm.run((tx) => tx.lock(rowLock(SEATS, ['B', 'a', 'a'], { key: 'hall' })))
    assert.deepEqual(
      halls.map(({ hall }) => hall),
      ['B', 'a', 'a'],
    )
  },

  async 'the names of tables and columns stay data'(rig) {
    const [rows] = await rig.txm.run((tx) => tx.lock(rowLock(ODD.table, [1], { key: ODD.column })))
    assert.equal(Number(rows[0]?.[ODD.column]), 1)
  },

  async 'a key column that does not exist is an error'(rig) {
    await failureOf(rig.txm.run({ locks: [rowLock(ACCOUNTS, ['absent'], { key: 'absent' })] }, ignore))
  },

  async 'one lock takes as many keys as the stated limit'(rig) {
    const keys = Array.from({ length: 100_000 }, (_, index) => 100_000 - index)
    assert.deepEqual(
      ids(await rig.txm.run({ locks: [rowLock(ACCOUNTS, keys)] }, (tx) => tx.locked[0])),
      [5, 4, 3, 2, 1],
    )
  },

  async 'a lock waits for the holder, and then has the row as the holder left it'(rig) {
    const locks = [rowLock<Account>(ACCOUNTS, [1])] as const
    const commit = await rig.hold({ locks }, (tx) => deposit(tx, 1, 5))
    const waiter = rig.start(rig.txm.run({ locks }, (tx) => Number(tx.locked[0][0]?.balance)))
    assert.equal(await rig.blocks(waiter), true)
    await commit()
    assert.equal(await waiter, 105)
  },

  async "'nowait' fails without a retry while the row is held, and succeeds once it is free"(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [1])] })
    let retries = 0
    rig.txm.on('retry', () => void retries++)
    const take = (): Promise<void> => rig.txm.run({ locks: [rowLock(ACCOUNTS, [1], { wait: 'nowait' })] }, ignore)
    await assert.rejects(take(), LockUnavailableError)
    assert.equal(retries, 0)
    await commit()
    await take()
  },

  async 'every mode keeps out a lock for update'(rig) {
    for (const mode of ['key share', 'share', 'no key update', 'update'] as const) {
      const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [1], { mode })] })
      const locks = [rowLock(ACCOUNTS, [1], { mode: 'update', wait: 'nowait' })]
      await assert.rejects(rig.txm.run({ locks }, ignore), LockUnavailableError)
      await commit()
    }
  },

  async 'transfers that list their rows in opposite orders neither deadlock nor lose a cent'(rig) {
    const other = await rig.manager()
    const transfers = Array.from({ length: 30 }, (_, index) => {
      const [txm, keys] = index % 3 === 0 ? [other, [5, 3, 1]] : [rig.txm, [1, 3, 5]]
      const transfer = txm.run({ retry: false, locks: [rowLock<Account>(ACCOUNTS, keys)] }, async (tx) => {
        const [[from, , to]] = tx.locked
        assert(from && to)
        await setBalance(tx, from.id, Number(from.balance) - 1)
        await setBalance(tx, to.id, Number(to.balance) + 1)
      })
      return rig.start(transfer)
    })
    await Promise.all(transfers)
    assert.deepEqual(await rig.balances(), [90, 100, 100, 100, 110])
  },
}

const sideBySide: Cases = {
  async 'a lock holds only its own rows'(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [1, 2, 4, 5])] })
    await rig.txm.run({ locks: [rowLock(ACCOUNTS, [3], { wait: 'nowait' })] }, ignore)
    await commit()
  },

  async 'shared locks are held together'(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [1], { mode: 'share' })] })
    await rig.txm.run({ locks: [rowLock(ACCOUNTS, [1], { mode: 'share', wait: 'nowait' })] }, ignore)
    await commit()
  },

  async "'skip locked' leaves out the rows that are held"(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [2])] })
    const locks = [rowLock(ACCOUNTS, [3, 2, 1], { wait: 'skip locked' })] as const
    assert.deepEqual(ids(await rig.txm.run({ locks }, (tx) => tx.locked[0])), [3, 1])
    await commit()
  },

  async "rows are locked in the database's order, not in the order given"(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [3])] })
    const waiter = rig.start(rig.txm.run({ locks: [rowLock(ACCOUNTS, [5, 3, 1])] }, ignore))
    assert.equal(await rig.blocks(waiter), true)
    const locks = [rowLock(ACCOUNTS, [1, 5], { wait: 'skip locked' })] as const
    assert.deepEqual(ids(await rig.txm.run({ locks }, (tx) => tx.locked[0])), [5])
    await commit()
    await waiter
  },
}

const inTurns: Cases = {
  async "'skip locked' waits its turn, and then skips nothing"(rig) {
    const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [2])] })
    const locks = [rowLock(ACCOUNTS, [3, 2, 1], { wait: 'skip locked' })] as const
    const waiter = rig.start(rig.txm.run({ locks }, (tx) => tx.locked[0]))
    assert.equal(await rig.blocks(waiter), true)
    await commit()
    assert.deepEqual(ids(await waiter), [3, 2, 1])
  },
}

import { rowLock } from 'txscope'
import { describe, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { failureOf, useLedger } from '../engine/ledger.js'
import { pgbouncer, usePgbouncer } from '../faults/pgbouncer/use-pgbouncer.js'

const ledger = await useLedger()
const { database } = ledger
const HERE = 'database = (select oid from pg_database where datname = current_database())'
const advisoryLocks = () => database.value(`select count(*)::int from pg_locks where locktype = 'advisory' and ${HERE}`)

/** A manager of its own stands for another process. This one has lost a race for account 1. */
async function contestedProcess(pool = {}) {
  const { txm } = ledger.manager({ pool })
  const add = (id: number, during = async () => {}, options = {}) =>
    txm.run({ isolation: 'serializable', locks: [rowLock('accounts', [id])], ...options }, async (tx) => {
      await during()
      tx.bufferWrite('update accounts set balance = $1 where id = $2', [tx.locked[0][0].balance + 1, id])
      return tx.attempt
    })
  const rival = await database.connect()
  await rival.query('begin; update accounts set balance = balance - 1 where id = 1')
  const losing = add(1)
  await database.untilBlocked()
  await rival.query('commit')
  expect(await losing).toBe(2)
  return add
}

/** Starts `add` on account 1, and resolves once it holds the row. */
async function hold(add) {
  const [holding, release] = [latch(), latch()]
  const done = add(1, () => {
    holding.open()
    return release.opened
  })
  await holding.opened
  return { done, release: release.open }
}

test('processes that have lost a race queue before their snapshot, and need no retry', async () => {
  const [first, second] = [await contestedProcess(), await contestedProcess()]
  const holder = await hold(first)
  const waiter = second(1)
  await database.untilBlocked()
  holder.release()
  expect([await holder.done, await waiter]).toEqual([1, 1])
  expect([await ledger.balance(1), await advisoryLocks()]).toEqual([102, 0])
})

test('a scope on another row does not wait, and one that has lost no race takes no gate', async () => {
  const [first, second] = [await contestedProcess(), await contestedProcess()]
  const holder = await hold(first)
  expect(await second(2)).toBe(1)
  holder.release()
  await holder.done

  const { txm } = ledger.manager()
  expect(await txm.run({ isolation: 'serializable', locks: [rowLock('accounts', [1])] }, advisoryLocks)).toBe(0)
})

test('a gate that stays shut is given up, and the scope waits for the row itself', async () => {
  const [first, second] = [await contestedProcess(), await contestedProcess()]
  const holder = await hold(first)
  const waiter = second(1)
  await expect
    .poll(
      () =>
        database.value(
          `select count(*)::int from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`,
        ),
      { timeout: 20_000 },
    )
    .toBe(1)
  holder.release()
  await Promise.all([holder.done, waiter])
  expect([await ledger.balance(1), await advisoryLocks()]).toEqual([102, 0])
})

test('no gate stays with the session when BEGIN’s settings fail, or the scope is aborted while it waits', async () => {
  const [first, second, third] = [await contestedProcess(), await contestedProcess(), await contestedProcess()]
  expect(await failureOf(second(1, undefined, { settings: { work_mem: 'much' } }))).toMatchObject({ code: '22023' })

  const holder = await hold(first)
  const controller = new AbortController()
  const aborted = failureOf(third(1, undefined, { signal: controller.signal }))
  await database.untilBlocked()
  controller.abort('gone')
  expect(await aborted).toBe('gone')
  holder.release()
  await holder.done
  await expect.poll(advisoryLocks, { timeout: 20_000 }).toBe(0)
})

describe.skipIf(pgbouncer.missing)(pgbouncer.title('behind PgBouncer'), () => {
  const pooler = usePgbouncer(database, 3)

  test('no lock of the session is taken', async () => {
    const add = await contestedProcess({ connectionString: pooler().url })
    let held
    await add(1, async () => {
      held = await advisoryLocks()
    })
    expect([held, await ledger.balance(1)]).toEqual([0, 101])
  })
})

import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { LockUnavailableError, rowLock, TransactionTimeoutError } from 'txscope'
import type { Cases, Rig } from '../rig.js'
import { ACCOUNTS } from '../schema.js'
import { addEntry, deposit, failureOf, ignore, readBalance } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

const TIMEOUT_MS = 150
const locks = [rowLock(ACCOUNTS, [1])]

export function deadlineCases({ features }: ConformanceTarget): Cases {
  return { ...everywhere, ...(features.cancelsStatements && cancelling) }
}

const everywhere: Cases = {
  async 'a function that never settles is abandoned: its locks are freed, and a late write is refused'(rig) {
    const never = rig.latch()
    let late: Promise<unknown> = Promise.resolve()
    await warmUp(rig)
    const scope = rig.txm.run({ locks, timeoutMs: TIMEOUT_MS }, (tx) => {
      late = rig.start(deposit(tx, 1, 1).then(() => never.opened.then(() => addEntry(tx, 1))))
      return late
    })
    await assert.rejects(scope, TransactionTimeoutError)
    await assertFree(rig)
    never.open()
    await late.catch(ignore)
    assert.deepEqual([await rig.entries(), (await rig.balances())[0]], [[], 100])
  },

  async 'a loop of quick statements is ended by the deadline'(rig) {
    const giveUpAt = Date.now() + 10_000
    const scope = rig.txm.run({ timeoutMs: TIMEOUT_MS }, async (tx) => {
      while (Date.now() < giveUpAt) await readBalance(tx, 1)
    })
    await assert.rejects(scope, TransactionTimeoutError)
    assert(Date.now() < giveUpAt, 'The deadline was noticed only after the loop.')
  },

  async 'an abort ends a wait for a lock, and the write that waited never happens'(rig) {
    const txm = await rig.manager(1)
    const commit = await rig.hold({ locks })
    const controller = new AbortController()
    const waiter = rig.start(txm.run({ signal: controller.signal }, (tx) => deposit(tx, 1, 1)))
    assert.equal(await rig.blocks(waiter), true)
    controller.abort(new Error('enough'))
    assert.equal(await failureOf(waiter), controller.signal.reason)
    assert.equal(await txm.run({ readOnly: true }, (tx) => readBalance(tx, 2)), 100)
    await commit()
    await txm.run((tx) => deposit(tx, 1, 10))
    assert.equal((await rig.balances())[0], 110)
  },

  async 'lockTimeoutMs ends a wait without a retry, and ends with its scope'(rig) {
    const txm = await rig.manager(1)
    const commit = await rig.hold({ locks })
    let retries = 0
    txm.on('retry', () => void retries++)
    const startedAt = performance.now()
    await assert.rejects(txm.run({ locks, lockTimeoutMs: 30, timeoutMs: 15_000 }, ignore), LockUnavailableError)
    const waitedMs = performance.now() - startedAt
    assert(waitedMs >= 25, `It gave up after ${waitedMs} ms.`)
    assert.equal(retries, 0)

    const patient = rig.start(txm.run({ locks }, ignore))
    assert.equal(await rig.blocks(patient), true)
    await sleep(Math.min(waitedMs, 1_000) + 30) // A limit that had leaked would strike within this time.
    await commit()
    await patient
  },

  async "an inner scope's lockTimeoutMs holds for a plain statement"(rig) {
    const commit = await rig.hold({ locks })
    const scope = rig.txm.run({ timeoutMs: 15_000 }, () =>
      rig.txm.run({ lockTimeoutMs: 30 }, (tx) => deposit(tx, 1, 1)),
    )
    assert.equal(rig.txm.classify(await failureOf(scope)), 'lock-unavailable')
    await commit()
  },
}

const cancelling: Cases = {
  async 'the deadline stops the running statement, so its locks are freed'(rig) {
    const { slowSql } = rig.target
    assert(slowSql, 'The target needs slowSql.')
    await warmUp(rig)
    const scope = rig.txm.run({ locks, timeoutMs: TIMEOUT_MS }, (tx) => tx.query(slowSql))
    await assert.rejects(scope, TransactionTimeoutError)
    await assertFree(rig)
  },
}

/** So that a short deadline is not spent on connecting. */
function warmUp(rig: Rig): Promise<void> {
  return rig.txm.run({ locks }, ignore)
}

async function assertFree(rig: Rig): Promise<void> {
  const rival = await rig.manager()
  await assert.doesNotReject(rival.run({ locks, lockTimeoutMs: 15_000 }, ignore))
}

import assert from 'node:assert/strict'
import { advisoryLock, LockUnavailableError, tableLock, type Lock, type ScopeOptions } from 'txscope'
import type { Rig } from '../rig.js'
import { ACCOUNTS, ENTRIES } from '../schema.js'
import { addEntry, deposit, failureOf, ignore, readBalance, readNumber } from '../steps.js'
import type { Feature } from './features.js'

const NAME = 'conformance'
const exclusive = advisoryLock(NAME)
const shared = advisoryLock(NAME, { shared: true })

export const lockFeatures = {
  advisoryLocks: {
    request: { locks: [exclusive] },
    cases: {
      'an advisory lock guards a check and an insert': (rig) => assertGuards(rig, {}),

      async "an advisory lock that is held fails 'nowait', at either end of the range of keys"(rig) {
        for (const key of [-(2n ** 63n), 2n ** 63n - 1n]) {
          const commit = await rig.hold({ locks: [advisoryLock(key)] })
          await assertUnavailable(rig, advisoryLock(key, { wait: 'nowait' }))
          const neighbour = advisoryLock(key ^ 1n, { wait: 'nowait' })
          if (rig.target.features.concurrentWriters) await rig.txm.run({ locks: [neighbour] }, ignore)
          await commit()
        }
      },

      async 'an advisory lock is freed by a commit, a rollback and an abort'(rig) {
        const rival = await rig.manager()
        for (const end of ['commit', 'rollback', 'abort']) {
          const controller = new AbortController()
          const scope = rig.txm.run({ locks: [exclusive], signal: controller.signal }, async (tx) => {
            await tx.lock(exclusive)
            if (end === 'abort') controller.abort()
            await deposit(tx, 1, end === 'rollback' ? -999 : 1)
          })
          await (end === 'commit' ? scope : failureOf(scope))
          await assert.doesNotReject(rival.run({ locks: [exclusive], lockTimeoutMs: 15_000 }, ignore))
        }
      },
    },
  },

  sharedAdvisoryLocks: {
    request: { locks: [shared] },
    cases: {
      async 'a shared advisory lock keeps out an exclusive one, and only that'(rig) {
        const commit = await rig.hold({ locks: [shared] })
        await assertUnavailable(rig, { ...exclusive, wait: 'nowait' })
        if (rig.target.features.concurrentWriters) await rig.txm.run({ locks: [{ ...shared, wait: 'nowait' }] }, ignore)
        await commit()
      },
    },
  },

  advisoryLocksUnderRepeatableRead: {
    request: { isolation: 'repeatable read', locks: [exclusive] },
    cases: {
      'an advisory lock guards a check and an insert under repeatable read': (rig) =>
        assertGuards(rig, { isolation: 'repeatable read' }),
    },
  },

  advisoryLocksInReadOnlyScopes: {
    request: { readOnly: true, locks: [exclusive] },
    cases: {
      async 'a readOnly scope holds its advisory lock'(rig) {
        const commit = await rig.hold({ readOnly: true, locks: [exclusive] })
        await assertUnavailable(rig, { ...exclusive, wait: 'nowait' })
        await commit()
      },
    },
  },

  tableLocks: {
    request: { locks: [tableLock(ACCOUNTS)] },
    cases: {
      async 'a table lock keeps writers out, and lets readers in'(rig) {
        const commit = await rig.hold({ locks: [tableLock(ACCOUNTS)] })
        await assertUnavailable(rig, tableLock(ACCOUNTS, { wait: 'nowait' }))
        assert.equal(await rig.txm.run({ readOnly: true }, (tx) => readBalance(tx, 1)), 100)
        await assertWaits(rig, commit, () => rig.txm.run((tx) => deposit(tx, 1, 1)))
      },
    },
  },

  accessExclusiveLocks: {
    request: { locks: [tableLock(ACCOUNTS, { mode: 'access exclusive' })] },
    cases: {
      async "an 'access exclusive' table lock keeps readers out"(rig) {
        const commit = await rig.hold({ locks: [tableLock(ACCOUNTS, { mode: 'access exclusive' })] })
        await assertWaits(rig, commit, () => rig.txm.run({ readOnly: true }, (tx) => readBalance(tx, 1)))
      },
    },
  },
} satisfies Record<string, Feature>

/** The scope that waited for the lock must see what the holder wrote. */
async function assertGuards(rig: Rig, options: ScopeOptions): Promise<void> {
  const locked = { ...options, locks: [exclusive] }
  const commit = await rig.hold(locked, (tx) => addEntry(tx, 1))
  await assertWaits(rig, commit, () =>
    rig.txm.run(locked, async (tx) => {
      if ((await readNumber(tx, `select count(*) from ${ENTRIES}`)) === 0) await addEntry(tx, 2)
    }),
  )
  assert.deepEqual(await rig.entries(), [1])
}

async function assertWaits(rig: Rig, commitHolder: () => Promise<void>, work: () => Promise<unknown>): Promise<void> {
  const waiter = rig.start(work())
  assert.equal(await rig.blocks(waiter), true)
  await commitHolder()
  await waiter
}

function assertUnavailable(rig: Rig, lock: Lock): Promise<void> {
  return assert.rejects(rig.txm.run({ locks: [lock] }, ignore), LockUnavailableError)
}

import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { rowLock, type ScopeOptions, type Transaction } from 'txscope'
import type { Rig } from '../rig.js'
import { ACCOUNTS, ENTRIES, FOREIGN_KEY, SCRATCH } from '../schema.js'
import { addEntry, deposit, failureOf, ignore, readBalance } from '../steps.js'
import type { Feature } from './features.js'

const LIMIT_MS = 100

export const optionFeatures = {
  transactionalDdl: {
    request: (rig) => rig.txm.run(addEntryAndTable),
    cases: {
      async 'DDL is rolled back with its scope'(rig) {
        await rig.txm.run((tx) => addEntryAndTable(tx).then(() => tx.setRollbackOnly()))
        assert.deepEqual(await rig.entries(), [])
        await failureOf(rig.target.query(`select * from ${SCRATCH}`))
      },
    },
  },

  statementTimeout: {
    request: { statementTimeoutMs: LIMIT_MS },
    cases: {
      async 'statementTimeoutMs stops a statement, and ends with its scope'(rig) {
        const { slowSql } = rig.target
        assert(slowSql, 'The target needs slowSql.')
        const txm = await rig.manager(1)
        const scope = txm.run({ statementTimeoutMs: LIMIT_MS }, (tx) => tx.query(slowSql))
        const error = await failureOf(scope)
        assert.notEqual(rig.driver.classify(error), undefined, 'The server must be the one that stops it.')
        assert.equal(txm.classify(error), 'timeout')

        const commit = await rig.hold({ locks: [rowLock(ACCOUNTS, [1])] })
        const patient = rig.start(txm.run({ locks: [rowLock(ACCOUNTS, [1])] }, ignore))
        await rig.blocks(patient)
        await sleep(LIMIT_MS * 1.5)
        await commit()
        await patient
      },
    },
  },

  idleTimeout: {
    request: { idleTimeoutMs: LIMIT_MS },
    cases: {
      async 'idleTimeoutMs has the server free the locks of a silent scope'(rig) {
        const wake = rig.latch()
        const written = rig.latch()
        const silent = rig.txm.run({ idleTimeoutMs: LIMIT_MS, retry: false }, async (tx) => {
          await deposit(tx, 1, 1)
          written.open()
          await wake.opened
        })
        await Promise.race([written.opened, rig.start(silent).catch(ignore)])
        const rival = await rig.manager()
        await assert.doesNotReject(rival.run({ lockTimeoutMs: 15_000 }, (tx) => deposit(tx, 1, 10)))
        wake.open()
        await failureOf(silent)
        assert.equal((await rig.balances())[0], 110)
      },
    },
  },

  settings: {
    request: { settings: { 'app.tenant': '7' } },
    cases: {
      async 'a setting holds in its scope, and not after a commit or a rollback'(rig) {
        assert(rig.target.setting, 'The target needs a setting.')
        const { name, value, readSql } = rig.target.setting
        const txm = await rig.manager(1)
        const read = async (): Promise<unknown> => Object.values((await rig.send(readSql, [], txm)).rows[0] ?? {})[0]
        for (const rollBack of [false, true]) {
          await txm.run({ settings: { [name]: value } }, async (tx) => {
            assert.equal(String(await read()), value)
            if (rollBack) tx.setRollbackOnly()
          })
          assert.notEqual(String(await read()), value)
        }
      },
    },
  },

  deferrable: {
    request: { isolation: 'serializable', readOnly: true, deferrable: true },
    cases: {
      async 'a deferrable report reads a state that was committed'(rig) {
        const commit = await rig.hold({ isolation: 'serializable' }, async (tx) => {
          await deposit(tx, 1, -10)
          await deposit(tx, 2, 10)
        })
        const report = rig.txm.run({ isolation: 'serializable', readOnly: true, deferrable: true }, async (tx) => {
          const first = await readBalance(tx, 1)
          return first + (await readBalance(tx, 2))
        })
        assert.deepEqual(await Promise.all([report, commit()]), [200, undefined])
      },
    },
  },

  deferConstraints: {
    request: { deferConstraints: true },
    cases: {
      'a deferred foreign key is checked at COMMIT, in that scope alone': (rig) =>
        assertDefers(rig, { deferConstraints: true }),

      async 'an inner scope can defer constraints'(rig) {
        await rig.txm.run(async (tx) => {
          await addEntry(tx, 1)
          await rig.txm.run({ deferConstraints: true }, (inner) =>
            addChild(inner, 2, 6).then(() => addParent(inner, 6)),
          )
        })
        assert.deepEqual(await rig.entries(), [1, 2])
      },
    },
  },

  deferConstraintsByName: {
    request: { deferConstraints: [FOREIGN_KEY] },
    cases: {
      'a foreign key that is deferred by name is checked at COMMIT': (rig) =>
        assertDefers(rig, { deferConstraints: [FOREIGN_KEY] }),
    },
  },

  twoPhaseCommit: {
    request: async (rig) => rig.driver.check({ globalId: 'conformance' }, []),
    cases: {
      async 'a prepared transaction is listed, stays hidden, and follows the decision'(rig) {
        for (const [id, decision] of (['rollback', 'commit'] as const).entries()) {
          const globalId = `conformance'${randomUUID()}`
          const connection = await rig.driver.connect(ignore)
          try {
            connection.begin({ globalId })
            await connection.execute({ sql: `insert into ${ENTRIES} (id) values (${id})` })
            const { twoPhase } = connection
            assert(twoPhase)
            assert.deepEqual(await twoPhase.prepare(), { status: 'committed' })
            const [listed, entries] = [await twoPhase.list(), await rig.entries()]
            assert.equal(await twoPhase.finish(globalId, decision), true)
            assert.deepEqual([listed.includes(globalId), entries], [true, []])
            assert.equal(await twoPhase.finish(globalId, decision), false)
          } finally {
            connection.release(false)
          }
        }
        assert.deepEqual(await rig.entries(), [1])
      },
    },
  },
} satisfies Record<string, Feature>

async function addEntryAndTable(tx: Transaction): Promise<void> {
  await addEntry(tx, 1)
  await tx.query(`create table ${SCRATCH} (id integer)`)
}

function addChild(tx: Transaction, id: number, parent: number): Promise<unknown> {
  return tx.query(`insert into ${ENTRIES} (id, account_id) values (${id}, ${parent})`)
}

function addParent(tx: Transaction, id: number): Promise<unknown> {
  return tx.query(`insert into ${ACCOUNTS} (id, balance) values (${id}, 0)`)
}

async function assertDefers(rig: Rig, options: ScopeOptions): Promise<void> {
  const txm = await rig.manager(1)
  await txm.run(options, (tx) => addChild(tx, 1, 6).then(() => addParent(tx, 6)))

  const events: string[] = []
  const orphan = txm.run(options, async (tx) => {
    tx.afterCommit(() => events.push('afterCommit'))
    tx.afterRollback(() => events.push('afterRollback'))
    await addChild(tx, 2, 7)
    events.push('inserted')
  })
  assert.equal(txm.classify(await failureOf(orphan)), 'foreign-key-violation')
  assert.deepEqual(events, ['inserted', 'afterRollback'])

  await failureOf(txm.run((tx) => addChild(tx, 3, 8).then(() => addParent(tx, 8))))
  assert.deepEqual(await rig.entries(), [1])
}

import assert from 'node:assert/strict'
import { RowNotFoundError, TransactionError, VersionConflictError } from 'txscope'
import type { Cases } from '../rig.js'
import { ACCOUNTS, ODD, type Account } from '../schema.js'
import { failureOf, readBalance } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

const first = { table: ACCOUNTS, where: { id: 1 } }

export function versioningCases({ features }: ConformanceTarget): Cases {
  return { ...everywhere, ...(features.concurrentWriters && sideBySide) }
}

const everywhere: Cases = {
  async 'an update raises the version and resolves to the new row'(rig) {
    const row = await rig.txm.run((tx) => tx.updateVersioned({ ...first, version: 1, set: { balance: 7 } }))
    assert.deepEqual(Object.values(row).map(Number), [1, 7, 2])
    assert.deepEqual(await rig.numbers(`select version from ${ACCOUNTS} order by id`), [2, 1, 1, 1, 1])
  },

  async 'an update may change the column that it finds the row by'(rig) {
    const row = await rig.txm.run((tx) => tx.updateVersioned({ ...first, version: 1, set: { id: 9 } }))
    assert.deepEqual(Object.values(row).map(Number), [9, 100, 2])
  },

  async 'of two writers with one version, one wins and the other is told both versions'(rig) {
    const commit = await rig.hold({}, (tx) => tx.updateVersioned({ ...first, version: 1, set: { balance: 7 } }))
    const loser = rig.start(rig.txm.run((tx) => tx.updateVersioned({ ...first, version: 1, set: { balance: 8 } })))
    assert.equal(await rig.blocks(loser), true)
    await commit()
    assertConflict(await failureOf(loser), 1, 2)
    assert.equal((await rig.balances())[0], 7)
  },

  async 'a delete checks the version and resolves to the row, which is then not found'(rig) {
    const remove = (version: number): Promise<Account> =>
      rig.txm.run((tx) => tx.deleteVersioned<Account>({ ...first, version }))
    assertConflict(await failureOf(remove(3)), 3, 1)
    assert.equal(Number((await remove(1)).balance), 100)
    await assert.rejects(remove(1), RowNotFoundError)
    assert.equal((await rig.balances()).length, 4)
  },

  async 'a where that matches several rows is refused, and none of them changes'(rig) {
    const update = { table: ACCOUNTS, where: { balance: 100 }, version: 1, set: { balance: 0 } }
    await rig.txm.run((tx) => assert.rejects(tx.updateVersioned(update), TransactionError)).catch(() => {})
    assert.deepEqual(await rig.balances(), [100, 100, 100, 100, 100])
  },

  async 'concurrent calls of modifyVersioned lose no change'(rig) {
    const other = await rig.manager()
    const changes = [rig.txm, other, rig.txm, other, rig.txm, other].map((txm) =>
      txm.run((tx) => tx.modifyVersioned<Account>(first, ({ balance }) => ({ balance: Number(balance) + 1 }))),
    )
    await rig.start(Promise.all(changes))
    assert.equal((await rig.balances())[0], 106)
  },

  async 'the names of tables and columns stay data'(rig) {
    const row = await rig.txm.run((tx) => {
      tx.setRollbackOnly()
      return tx.updateVersioned({ table: ODD.table, where: { [ODD.column]: 1 }, version: 1, set: { [ODD.column]: 5 } })
    })
    assert.deepEqual(Object.values(row).map(Number), [5, 2])
  },
}

const sideBySide: Cases = {
  async 'under repeatable read a conflict tells the true version, not that of the snapshot'(rig) {
    const stale = rig.txm.run({ isolation: 'repeatable read' }, async (tx) => {
      await readBalance(tx, 1)
      if (tx.attempt === 1) await rig.target.query(`update ${ACCOUNTS} set version = 5 where id = 1`)
      await tx.updateVersioned({ ...first, version: 1, set: { balance: 7 } })
    })
    assertConflict(await failureOf(stale), 1, 5)
    assert.equal((await rig.balances())[0], 100)
  },
}

function assertConflict(error: unknown, expected: number, actual: number): void {
  assert(error instanceof VersionConflictError, error as Error)
  assert.deepEqual([Number(error.expected), Number(error.actual)], [expected, actual])
}

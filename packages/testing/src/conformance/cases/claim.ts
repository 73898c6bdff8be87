import assert from 'node:assert/strict'
import type { Cases } from '../rig.js'
import { ACCOUNTS } from '../schema.js'
import { ids, setBalance } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

export function claimCases({ features }: ConformanceTarget): Cases {
  return { ...everywhere, ...(features.concurrentWriters && sideBySide) }
}

const everywhere: Cases = {
  async 'where, orderBy and limit choose the rows'(rig) {
    await rig.target.query(`update ${ACCOUNTS} set balance = 7 where id in (1, 3, 4)`)
    await rig.txm.run(async (tx) => {
      const orderBy = { id: 'desc' } as const
      assert.deepEqual(ids(await tx.claim({ table: ACCOUNTS, where: { balance: 7 }, orderBy, limit: 2 })), [4, 3])
      const where = { sql: rig.placeholders('balance > ? or id = ?'), params: [50, 1] }
      assert.deepEqual(ids(await tx.claim({ table: ACCOUNTS, where, orderBy, limit: 9 })), [5, 2, 1])
    })
  },

  async 'of twenty scopes that claim one of five rows, five get one each'(rig) {
    const other = await rig.manager()
    const claims = Array.from({ length: 20 }, (_, index) =>
      (index % 2 ? rig.txm : other).run(async (tx) => {
        const claimed = ids(await tx.claim({ table: ACCOUNTS, where: { balance: 100 }, limit: 1 }))
        for (const id of claimed) await setBalance(tx, id, 0)
        return claimed
      }),
    )
    const claimed = await rig.start(Promise.all(claims))
    assert.deepEqual(claimed.flat().sort(), [1, 2, 3, 4, 5])
    assert(claimed.every((rows) => rows.length <= 1))
  },
}

const sideBySide: Cases = {
  async 'rows that another scope has claimed are passed over'(rig) {
    const firstTwo = { table: ACCOUNTS, orderBy: { id: 'asc' }, limit: 2 } as const
    const commit = await rig.hold({}, (tx) => tx.claim(firstTwo))
    assert.deepEqual(ids(await rig.txm.run((tx) => tx.claim(firstTwo))), [3, 4])
    await commit()
  },
}

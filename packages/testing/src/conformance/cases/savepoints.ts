import assert from 'node:assert/strict'
import { engineOf } from 'txscope/driver'
import type { Cases } from '../rig.js'
import { ENTRIES } from '../schema.js'
import { addEntry, failureOf } from '../steps.js'

export function savepointCases(): Cases {
  return {
    async 'of three side by side, only the one that throws is undone'(rig) {
      await rig.txm.run((tx) =>
        Promise.allSettled(
          [1, 2, 3].map((id) =>
            tx.savepoint(async (inner) => {
              await addEntry(inner, id)
              if (id === 2) throw new Error('no')
            }),
          ),
        ),
      )
      assert.deepEqual(await rig.entries(), [1, 3])
    },

    async 'a failed statement in a savepoint leaves the transaction usable'(rig) {
      await rig.txm.run(async (tx) => {
        await addEntry(tx, 1)
        await failureOf(tx.savepoint((inner) => addEntry(inner, 2).then(() => addEntry(inner, 1))))
        await addEntry(tx, 3)
      })
      assert.deepEqual(await rig.entries(), [1, 3])
    },

    async 'undoing a savepoint undoes those that it kept'(rig) {
      await rig.txm.run(async (tx) => {
        await addEntry(tx, 1)
        const middle = tx.savepoint(async (inner) => {
          await inner.savepoint((innermost) => addEntry(innermost, 2))
          throw new Error('no')
        })
        await failureOf(middle)
      })
      assert.deepEqual(await rig.entries(), [1])
    },

    async 'a savepoint that comes first commits nothing by itself'(rig) {
      await rig.txm.run(async (tx) => {
        await tx.savepoint((inner) => addEntry(inner, 1))
        tx.setRollbackOnly()
      })
      assert.deepEqual(await rig.entries(), [])
    },

    async "in a scope an ORM's own transaction is a savepoint"(rig) {
      await rig.txm.run(async () => {
        for (const [index, end] of ['commit', 'rollback'].entries()) {
          const session = await engineOf(rig.txm).router.checkOut()
          for (const sql of ['begin', `insert into ${ENTRIES} (id) values (${index})`, end]) {
            await session.execute({ sql })
          }
          session.release()
        }
        assert.deepEqual(await rig.entries(), [])
      })
      assert.deepEqual(await rig.entries(), [0])
    },
  }
}

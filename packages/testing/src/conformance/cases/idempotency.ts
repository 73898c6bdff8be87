import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { IdempotencyMismatchError, StoredFormatError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { Cases } from '../rig.js'
import { deposit, failureOf } from '../steps.js'

type Key = string | { key: string; namespace?: string; fingerprint?: string }

export function idempotencyCases(): Cases {
  return {
    async 'a missing table is reported, and migrate() makes it, from several processes at once'(rig) {
      await rig.target.query('drop table if exists txscope_idempotency_keys')
      await rig.target.query('drop table if exists txscope_formats')
      await assert.rejects(charge(rig.txm, randomUUID()), StoredFormatError)
      const managers = [rig.txm, await rig.manager(), await rig.manager()]
      await rig.start(Promise.all(managers.map((txm) => txm.migrate())))
      await rig.txm.migrate()
      await charge(rig.txm, randomUUID())
      assert.equal((await rig.balances())[0], 101)
    },

    async 'each statement of the migration is safe to run twice'(rig) {
      await rig.txm.migrate()
      for (const sql of rig.driver.keys.format.migrations.flat()) await engineOf(rig.txm).router.execute({ sql })
      await charge(rig.txm, randomUUID())
      assert.equal((await rig.balances())[0], 101)
    },

    async 'a later call gets the stored result, whole, without running'(rig) {
      await rig.txm.migrate()
      const key = randomUUID()
      const result = { at: new Date(0), cents: 2n ** 70n, text: `'"\\ \0 😀`.repeat(10_000) }
      await charge(rig.txm, key, result)
      assert.deepEqual(await charge(await rig.manager(), key, 'again'), result)
      assert.equal((await rig.balances())[0], 101)
    },

    async 'a concurrent call waits, and gets the result of the first'(rig) {
      await rig.txm.migrate()
      const key = randomUUID()
      const commit = await rig.hold({ name: 'charge', idempotencyKey: key }, (tx) => deposit(tx, 1, 1))
      const second = rig.start(charge(rig.txm, key, 'second'))
      assert.equal(await rig.blocks(second), true)
      await commit()
      assert.equal(await second, undefined)
      assert.equal((await rig.balances())[0], 101)
    },

    async 'a key is rolled back with its scope'(rig) {
      await rig.txm.migrate()
      const key = randomUUID()
      await failureOf(rig.txm.run({ name: 'charge', idempotencyKey: key }, (tx) => deposit(tx, 1, -101)))
      assert.equal(await charge(rig.txm, key, 'second'), 'second')
    },

    async 'a key with another fingerprint is refused, and keeps its result'(rig) {
      await rig.txm.migrate()
      const key = randomUUID()
      await charge(rig.txm, key, 'first')
      await assert.rejects(charge(rig.txm, { key, fingerprint: 'refund' }), IdempotencyMismatchError)
      assert.equal(await charge(rig.txm, key, 'second'), 'first')
    },

    async 'keys and namespaces compare byte for byte, up to the last of 255'(rig) {
      await rig.txm.migrate()
      const unique = randomUUID()
      const names = ['e', 'E', 'é', 'e ', '😀', '😁', 'x'.repeat(218) + 'a', 'x'.repeat(218) + 'b'].map(
        (end) => unique + end,
      )
      const keys = [...names.map((key) => ({ key })), ...names.map((namespace) => ({ namespace, key: 'k' }))]
      for (const [index, key] of keys.entries()) assert.equal(await charge(rig.txm, key, index), index)
    },

    async 'purgeKeys deletes the old keys and no others'(rig) {
      await rig.txm.migrate()
      await rig.target.query('delete from txscope_idempotency_keys')
      for (const key of ['a', 'b', 'c']) await charge(rig.txm, key, 'first')
      assert.equal(await rig.txm.purgeKeys({ olderThanMs: 600_000 }), 0)
      await sleep(20)
      assert.equal(await rig.driver.keys.purge(5, 1, (next) => engineOf(rig.txm).router.execute(next)), 1)
      assert.equal(await rig.txm.purgeKeys({ olderThanMs: 5 }), 2)
      assert.equal(await charge(rig.txm, 'a', 'second'), 'second')
    },
  }
}

function charge(txm: TransactionManager<unknown>, idempotencyKey: Key, result?: unknown): Promise<unknown> {
  return txm.run({ name: 'charge', idempotencyKey }, (tx) => deposit(tx, 1, 1).then(() => result))
}

import assert from 'node:assert/strict'
import type { ErrorKind } from 'txscope'
import type { Cases } from '../rig.js'
import { ACCOUNTS, ENTRIES } from '../schema.js'
import { failureOf } from '../steps.js'

const FAILURES: readonly (readonly [ErrorKind, sql: string])[] = [
  ['unique-violation', `insert into ${ACCOUNTS} (id, balance) values (1, 0)`],
  ['foreign-key-violation', `insert into ${ENTRIES} (id, account_id) values (1, 99)`],
  ['check-violation', `update ${ACCOUNTS} set balance = -1 where id = 1`],
  ['other', 'select from where'],
]

export function classifyCases(): Cases {
  const cases: Cases = {
    async 'what does not come from the database has no kind'({ driver }) {
      for (const value of [undefined, null, 'deadlock', 7, {}, new Error('deadlock'), new TypeError('locked')]) {
        assert.equal(driver.classify(value), undefined)
      }
    },

    async 'a missing table is told from a broken constraint'(rig) {
      const { dialect } = rig.driver
      assert.equal(dialect.isMissingTable(await failureOf(rig.send('select * from conformance_absent'))), true)
      assert.equal(dialect.isMissingTable(await failureOf(rig.send(`update ${ACCOUNTS} set balance = -1`))), false)
      assert.equal(dialect.isMissingTable(null), false)
    },
  }
  for (const [kind, sql] of FAILURES) {
    cases[`'${kind}' is recognised, also through a wrapper, and is not retried`] = async (rig) => {
      let attempts = 0
      const scope = rig.txm.run((tx) => {
        attempts = tx.attempt
        return tx.query(sql)
      })
      const error = await failureOf(scope)
      assert.equal(rig.txm.classify(error), kind)
      assert.equal(rig.txm.classify(new Error('wrapped', { cause: error })), kind)
      assert.equal(attempts, 1)
    }
  }
  return cases
}

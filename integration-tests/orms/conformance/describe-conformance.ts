import { beforeAll, beforeEach, describe } from 'vitest'
import type { Client } from './client.js'
import { errorCases } from './error-cases.js'
import { ownTransactionCases } from './own-transaction-cases.js'
import { retryCases } from './retry-cases.js'
import { Rig } from './rig.js'
import { scopeCases } from './scope-cases.js'
import { entriesSql, type Target } from './target.js'

/** Declares the tests that every ORM must pass on every database. It makes the table `entries` itself. */
export function describeConformance<Pool>(client: Client<Pool>, target: Target<Pool>): void {
  describe(client.name, () => {
    const rig = new Rig(client, target)
    beforeAll(async () => void (await target.database.query(entriesSql)))
    // InnoDB checks a table's references to itself row by row.
    beforeEach(
      async () => void (await target.database.query('update entries set parent_id = null; delete from entries')),
    )

    describe('in a scope', () => scopeCases(rig))
    describe('with its own transaction', () => ownTransactionCases(rig))
    describe('in a conflict', () => retryCases(rig))
    describe('with an error', () => errorCases(rig))
  })
}

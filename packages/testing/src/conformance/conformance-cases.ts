import { anomalyCases } from './cases/anomalies.js'
import { bufferedWriteCases } from './cases/buffered-writes.js'
import { claimCases } from './cases/claim.js'
import { classifyCases } from './cases/classify.js'
import { cutCases } from './cases/cuts.js'
import { deadlineCases } from './cases/deadlines.js'
import { featureCases } from './cases/features.js'
import { idempotencyCases } from './cases/idempotency.js'
import { rowLockCases } from './cases/row-locks.js'
import { savepointCases } from './cases/savepoints.js'
import { transactionCases } from './cases/transactions.js'
import { versioningCases } from './cases/versioning.js'
import { Rig, type Cases } from './rig.js'
import { createTables, resetRows } from './schema.js'
import type { ConformanceTarget } from './target.js'

/** One promise that a driver must keep. */
export interface ConformanceCase {
  /** Its group, a colon, and the promise. */
  readonly name: string
  /** Rejects if the promise is broken. The cases of one target share tables, so run one at a time. */
  readonly run: () => Promise<void>
}

const GROUPS: Readonly<Record<string, (target: ConformanceTarget) => Cases>> = {
  transactions: transactionCases,
  savepoints: savepointCases,
  'buffered writes': bufferedWriteCases,
  'row locks': rowLockCases,
  claim: claimCases,
  versioning: versioningCases,
  deadlines: deadlineCases,
  idempotency: idempotencyCases,
  classify: classifyCases,
  features: featureCases,
  anomalies: anomalyCases,
  cuts: cutCases,
}

/**
 * Lists the test cases that a driver must pass, for any test runner. Use it to test a driver of your own. Nothing
 * connects until a case runs.
 *
 * @example
 * for (const { name, run } of conformanceCases(target)) test(name, run)
 */
export function conformanceCases(target: ConformanceTarget): ConformanceCase[] {
  let tables: Promise<void> | undefined

  async function runCase(check: (rig: Rig) => Promise<void>): Promise<void> {
    const rig = await Rig.open(target)
    try {
      tables ??= createTables(target, rig.driver.dialect)
      await tables
      await resetRows(target)
      await check(rig)
      await rig.assertAllReleased()
    } finally {
      await rig.close()
    }
  }

  return Object.entries(GROUPS).flatMap(([group, casesFor]) =>
    Object.entries(casesFor(target)).map(([promise, check]) => ({
      name: `${group}: ${promise}`,
      run: () => runCase(check),
    })),
  )
}

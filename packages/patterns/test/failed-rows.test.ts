import { expect, test } from 'vitest'
import { FailedRows } from '../src/worker/failed-rows.js'
import type { RowKey } from '../src/worker/queue.js'

const keyOf = (n: number, bytes: number): RowKey => ({ identity: `${n}`.padEnd(bytes, 'x'), toSql: () => '' })

test.for([
  { bytes: 8, added: 10_010, kept: 10_000 },
  { bytes: 1024 * 1024, added: 10, kept: 4 },
  { bytes: 5 * 1024 * 1024, added: 2, kept: 1 },
])('of $added failed rows with keys of $bytes bytes, the last $kept are remembered', ({ bytes, added, kept }) => {
  const failed = new FailedRows()
  for (let n = 0; n < added; n++) {
    // A second failure takes no more room.
    failed.add(keyOf(n, bytes))
    failed.add(keyOf(n, bytes))
  }
  expect(failed.keys.length).toBe(kept)
  expect([failed.has(keyOf(added - kept - 1, bytes)), failed.has(keyOf(added - kept, bytes))]).toEqual([false, true])
})

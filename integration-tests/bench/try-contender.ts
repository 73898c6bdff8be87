import { openBooks } from './books/open-books.js'
import { openContender, type ContenderName } from './contenders/index.js'
import { drive, emptyTally } from './transfers/drive.js'
import type { Workload } from './transfers/workloads.js'

/** For the tests: runs a contender for a moment in this process, checks the books, and says how much it did. */
export async function tryContender(url: string, workload: Workload, name: ContenderName): Promise<number> {
  const { isolation, locks } = workload
  const books = await openBooks(workload.books, url, 10)
  const contender = await openContender(name, { url, isolation, locks, onRetry: () => {} })
  try {
    const tally = emptyTally()
    await books.reset()
    await drive(contender, [{ callers: 3, accounts: [1, 10] }], 30, tally)
    await books.check([tally])
    return tally.done
  } finally {
    await contender.close()
    await books.close()
  }
}

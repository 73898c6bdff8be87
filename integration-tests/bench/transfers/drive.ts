import type { Contender } from '../contenders/contender.js'
import { isConflict } from '../contenders/with-retries.js'
import type { Crowd } from './workloads.js'

/** What one process did in a round. */
export interface Tally {
  /** How many timed transfers were acknowledged before the round's end. */
  inTime: number
  /** Of every timed transfer, also those that were still open at the round's end. */
  latenciesMs: number[]
  /** How many transfers were acknowledged at all, timed or not. */
  done: number
  /** The processor time that the process spent on them. */
  processorMicros: number
  retries: number
  giveUps: number
  /** By account, the sum of the acknowledged transfers. */
  changes: Map<number, number>
}

export function emptyTally(): Tally {
  return { inTime: 0, latenciesMs: [], done: 0, processorMicros: 0, retries: 0, giveUps: 0, changes: new Map() }
}

/** Has the crowds start transfers for `ms`, and waits for the last of them. */
export async function drive(contender: Contender, crowds: readonly Crowd[], ms: number, tally: Tally): Promise<void> {
  const end = performance.now() + ms
  const { changes } = tally
  const usedBefore = process.cpuUsage()

  async function call({ accounts: [first, last], background }: Crowd): Promise<void> {
    const count = last - first + 1
    for (let start = performance.now(); start < end; start = performance.now()) {
      const offset = below(count)
      const from = first + offset
      const to = first + ((offset + 1 + below(count - 1)) % count)
      const amount = 1 + below(100)
      try {
        await contender.transfer(from, to, amount)
      } catch (error) {
        if (!isConflict(error) && (error as Error).name !== 'TransactionTimeoutError') throw error
        tally.giveUps++
        continue
      }
      changes.set(from, (changes.get(from) ?? 0) - amount).set(to, (changes.get(to) ?? 0) + amount)
      tally.done++
      if (background) continue
      const now = performance.now()
      tally.latenciesMs.push(now - start)
      if (now <= end) tally.inTime++
    }
  }
  await Promise.all(crowds.flatMap((crowd) => Array.from({ length: crowd.callers }, () => call(crowd))))
  const { user, system } = process.cpuUsage(usedBefore)
  tally.processorMicros = user + system
}

function below(bound: number): number {
  return Math.floor(Math.random() * bound)
}

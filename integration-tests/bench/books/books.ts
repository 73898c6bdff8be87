import type { Account } from '../contenders/contender.js'
import type { Tally } from '../transfers/drive.js'

/** What the callers were told in a round. */
export type Acknowledged = readonly Pick<Tally, 'changes' | 'done'>[]

/** A workload's tables, seen from a connection that no contender uses. */
export interface Books {
  /** Gives a round the same tables as every other. */
  reset(): Promise<void>
  /** Throws unless the tables hold exactly what was acknowledged. */
  check(tallies: Acknowledged): Promise<void>
  close(): Promise<void>
}

/** Throws unless each balance is the sum of the transfers that were acknowledged. */
export function checkBalances(accounts: readonly Account[], tallies: Acknowledged): void {
  for (const { id, balance } of accounts) {
    const expected = tallies.reduce((sum, { changes }) => sum + (changes.get(id) ?? 0), 0)
    if (balance !== expected) throw new Error(`Account ${id} has ${balance}, but its transfers add up to ${expected}.`)
  }
}

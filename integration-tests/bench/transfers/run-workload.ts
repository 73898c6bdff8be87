import { startRelay } from '#support/relay'
import { openBooks } from '../books/open-books.js'
import { Child } from '../child.js'
import type { ContenderName } from '../contenders/index.js'
import type { Tally } from './drive.js'
import type { Assignment } from './teller.js'
import { lastAccount, type Workload } from './workloads.js'

export interface Schedule {
  readonly rounds: number
  readonly roundMs: number
  /** The length of a first round that does not count, in which the compiler does its work. */
  readonly warmUpMs: number
}

/** For each contender and each round, what each of its processes did. */
export type Rounds = Map<ContenderName, Tally[][]>

/** Runs the contenders in turn, round after round, and checks the books each time. */
export async function runWorkload(
  url: string,
  workload: Workload,
  names: readonly ContenderName[],
  { rounds, roundMs, warmUpMs }: Schedule,
): Promise<Rounds> {
  const books = await openBooks(workload.books, url, lastAccount(workload))
  const relay = workload.latencyMs ? Object.assign(await startRelay(url), { latencyMs: workload.latencyMs }) : undefined
  const tellers = new Map<ContenderName, Child[]>()
  const results: Rounds = new Map(names.map((name) => [name, []]))
  try {
    for (const name of names) {
      const assignment: Assignment = { name, workload, url: relay?.url ?? url }
      tellers.set(
        name,
        Array.from({ length: workload.processes ?? 1 }, () => new Child(TELLER, assignment)),
      )
    }
    await Promise.all([...tellers.values()].flat().map((child) => child.ask()))
    for (let round = 0; round <= rounds; round++) {
      for (const [name, children] of round % 2 ? [...tellers] : [...tellers].reverse()) {
        await books.reset()
        relay?.resetFlights()
        const tallies = await Promise.all(children.map((child) => child.ask<Tally>(round > 0 ? roundMs : warmUpMs)))
        await books.check(tallies).catch((cause: Error) => {
          throw new Error(`${name} left wrong books. ${cause.message}`)
        })
        if (round > 0) results.get(name)?.push(tallies)
      }
    }
    return results
  } finally {
    await Promise.all([...tellers.values()].flat().map((child) => child.stop()))
    await relay?.close()
    await books.close()
  }
}

const TELLER = new URL('teller.ts', import.meta.url)

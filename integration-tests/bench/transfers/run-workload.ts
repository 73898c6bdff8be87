import pg from 'pg'
import { startRelay } from '#support/relay'
import { Child } from '../child.js'
import type { ContenderName } from '../contenders/index.js'
import type { Tally } from './drive.js'
import { checkLedger, resetLedger } from './ledger.js'
import type { Assignment } from './teller.js'
import type { Workload } from './workloads.js'

export interface Schedule {
  readonly rounds: number
  readonly roundMs: number
}

/** For each contender and each round, what each of its processes did. */
export type Rounds = Map<ContenderName, Tally[][]>

/** Runs the contenders in turn, round after round, and checks the ledger each time. A first round only warms up. */
export async function runWorkload(
  url: string,
  workload: Workload,
  names: readonly ContenderName[],
  { rounds, roundMs }: Schedule,
): Promise<Rounds> {
  const admin = new pg.Client(url)
  await admin.connect()
  const relay = workload.latencyMs ? Object.assign(await startRelay(url), { latencyMs: workload.latencyMs }) : undefined
  const tellers = new Map<ContenderName, Child[]>()
  const results: Rounds = new Map(names.map((name) => [name, []]))
  const accounts = Math.max(...workload.crowds.map(({ accounts: [, last] }) => last))
  try {
    for (const name of names) {
      const assignment: Assignment = { name, workload, url: relay?.url ?? url }
      const children = Array.from({ length: workload.processes ?? 1 }, () => new Child(TELLER, assignment))
      tellers.set(name, children)
      await Promise.all(children.map((child) => child.ask()))
    }
    for (let round = 0; round <= rounds; round++) {
      for (const [name, children] of round % 2 ? [...tellers] : [...tellers].reverse()) {
        await resetLedger(admin, accounts)
        relay?.resetFlights()
        const tallies = await Promise.all(children.map((child) => child.ask<Tally>(roundMs)))
        await checkLedger(admin, tallies).catch((cause: Error) => {
          throw new Error(`${name} left a wrong ledger. ${cause.message}`)
        })
        if (round > 0) results.get(name)?.push(tallies)
      }
    }
    return results
  } finally {
    await Promise.all([...tellers.values()].flat().map((child) => child.stop()))
    await relay?.close()
    await admin.end()
  }
}

const TELLER = new URL('teller.ts', import.meta.url)

import type { ContenderName } from '../contenders/index.js'
import { percentile, spreadOf, type Spread } from '../statistics.js'
import type { Tally } from './drive.js'
import type { Rounds } from './run-workload.js'
import type { Target } from './workloads.js'

/** One contender's figures over all rounds. */
export interface Standing {
  readonly name: ContenderName
  readonly perSecond: Spread
  readonly p50Ms: number
  readonly p99Ms: number
  readonly retries: number
  readonly giveUps: number
}

/** A target, and how it went. */
export interface Comparison {
  readonly contender: ContenderName
  readonly against: ContenderName
  /** Of the two throughputs, round by round. */
  readonly ratio: Spread
  readonly target: number | undefined
}

export function standingsOf(rounds: Rounds, roundMs: number): Standing[] {
  return [...rounds].map(([name, tallies]) => {
    const all = tallies.flat()
    const latenciesMs = all.flatMap((tally) => tally.latenciesMs)
    return {
      name,
      perSecond: spreadOf(tallies.map((round) => (sum(round, 'inTime') * 1000) / roundMs)),
      p50Ms: percentile(latenciesMs, 0.5),
      p99Ms: percentile(latenciesMs, 0.99),
      retries: sum(all, 'retries'),
      giveUps: sum(all, 'giveUps'),
    }
  })
}

/** Compares with whichever of the target's peers was fastest. */
export function compare(rounds: Rounds, { contender, against, ratio }: Target): Comparison {
  const doneBy = (name: ContenderName): number[] => (rounds.get(name) ?? []).map((round) => sum(round, 'inTime'))
  const fastest = against.reduce((a, b) => (percentile(doneBy(b), 0.5) > percentile(doneBy(a), 0.5) ? b : a))
  const theirs = doneBy(fastest)
  const ratios = doneBy(contender).map((done, round) => done / (theirs[round] as number))
  return { contender, against: fastest, ratio: spreadOf(ratios), target: ratio }
}

function sum(tallies: readonly Tally[], figure: 'inTime' | 'retries' | 'giveUps'): number {
  return tallies.reduce((total, tally) => total + tally[figure], 0)
}

import type { ContenderName } from '../contenders/index.js'
import { percentile, spreadOf, type Spread } from '../statistics.js'
import type { Tally } from './drive.js'
import type { Rounds } from './run-workload.js'
import type { Pair } from './workloads.js'

/** One contender's figures over all rounds. */
export interface Standing {
  readonly name: ContenderName
  readonly perSecond: Spread
  /** The processor time of the contender's own processes for each acknowledged transfer, retries included. */
  readonly clientMicros: Spread
  readonly p50Ms: number
  readonly p99Ms: number
  readonly retries: number
  readonly giveUps: number
}

export interface Comparison {
  readonly contender: Standing
  readonly against: Standing
  /** Of the two throughputs, round by round. */
  readonly ratio: Spread
}

export function standingOf(rounds: Rounds, name: ContenderName, roundMs: number): Standing {
  const tallies = rounds.get(name) ?? []
  const all = tallies.flat()
  const latenciesMs = all.flatMap((tally) => tally.latenciesMs)
  return {
    name,
    perSecond: spreadOf(tallies.map((round) => (sum(round, 'inTime') * 1000) / roundMs)),
    clientMicros: spreadOf(tallies.map((round) => sum(round, 'processorMicros') / sum(round, 'done'))),
    p50Ms: percentile(latenciesMs, 0.5),
    p99Ms: percentile(latenciesMs, 0.99),
    retries: sum(all, 'retries'),
    giveUps: sum(all, 'giveUps'),
  }
}

export function compare(rounds: Rounds, [contender, against]: Pair, roundMs: number): Comparison {
  const doneBy = (name: ContenderName): number[] => (rounds.get(name) ?? []).map((round) => sum(round, 'inTime'))
  const theirs = doneBy(against)
  return {
    contender: standingOf(rounds, contender, roundMs),
    against: standingOf(rounds, against, roundMs),
    ratio: spreadOf(doneBy(contender).map((done, round) => done / (theirs[round] as number))),
  }
}

function sum(tallies: readonly Tally[], figure: Exclude<keyof Tally, 'latenciesMs' | 'changes'>): number {
  return tallies.reduce((total, tally) => total + tally[figure], 0)
}

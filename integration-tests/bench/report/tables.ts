import { titleOf } from '../contenders/index.js'
import type { Comparison, Standing } from '../transfers/summarize.js'
import { figure, table, withSpread } from './format.js'

/** A comparison, with the workload that it was made in. */
export interface Finding extends Comparison {
  readonly title: string
}

export function standingsTable(standings: readonly Standing[]): string {
  return table([
    ['', 'A second', 'Client µs each', 'p50 ms', 'p99 ms', 'Retries', 'Give-ups'],
    ...standings.map(({ name, perSecond, clientMicros, p50Ms, p99Ms, retries, giveUps }) => [
      titleOf(name),
      withSpread(perSecond),
      withSpread(clientMicros),
      ...[p50Ms, p99Ms, retries, giveUps].map(figure),
    ]),
  ])
}

export function findingsTable(findings: readonly Finding[]): string {
  return table(
    [
      ['Workload', 'Contender', 'Against', 'Ratio', 'A second', 'Client µs each', 'Give-ups'],
      ...findings.map(({ title, contender, against, ratio }) => [
        title,
        titleOf(contender.name),
        titleOf(against.name),
        withSpread(ratio, '×'),
        both(contender.perSecond.median, against.perSecond.median),
        both(contender.clientMicros.median, against.clientMicros.median),
        both(contender.giveUps, against.giveUps),
      ]),
    ],
    3,
  )
}

function both(ours: number, theirs: number): string {
  return `${figure(ours)} to ${figure(theirs)}`
}

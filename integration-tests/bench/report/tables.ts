import type { Comparison, Standing } from '../transfers/summarize.js'
import { figure, table, withSpread } from './format.js'

/** A comparison, with the workload that it was made in. */
export interface Finding extends Comparison {
  readonly title: string
}

export function standingsTable(standings: readonly Standing[]): string {
  return table([
    ['', 'Transfers a second', 'p50 ms', 'p99 ms', 'Retries', 'Give-ups'],
    ...standings.map(({ name, perSecond, p50Ms, p99Ms, retries, giveUps }) => [
      name,
      withSpread(perSecond),
      ...[p50Ms, p99Ms, retries, giveUps].map(figure),
    ]),
  ])
}

export function findingsTable(findings: readonly Finding[]): string {
  return table(
    [
      ['Workload', 'Compared', 'Ratio', 'Target'],
      ...findings.map(({ title, contender, against, ratio, target }) => [
        title,
        `${contender} to ${against}`,
        withSpread(ratio, '×'),
        target === undefined ? 'none' : `${target}×${ratio.median < target ? ', missed' : ''}`,
      ]),
    ],
    2,
  )
}

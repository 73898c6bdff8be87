import type pg from 'pg'
import { Child } from '../child.js'
import { table, withSpread } from '../report/format.js'
import { spreadOf } from '../statistics.js'
import { SIZES, type Backlog } from './backlogs.js'
import type { Entry, RoundResult } from './contender-process.js'

/** On the small backlog, and not counted. */
const WARM_UPS = 3

/** One contender's items a second on one size of backlog, round by round. */
interface Series {
  readonly name: string
  readonly child: Child
  readonly size: number
  readonly rates: number[]
}

/** Runs the contenders in turn, in an order that flips each round, and gives their table. The first is the bare loop. */
export async function contest(
  pool: pg.Pool,
  backlog: Backlog,
  entries: readonly Entry[],
  rounds: number,
): Promise<string> {
  const children = entries.map((entry) => new Child(new URL('./contender-process.ts', import.meta.url), entry))
  const all = SIZES.flatMap((size) =>
    entries.map(({ name }, index): Series => ({ name, child: children[index]!, size, rates: [] })),
  )

  async function play({ name, child, size }: Series): Promise<number> {
    await backlog.fill(name, size)
    await pool.query('checkpoint')
    const { seconds, handled } = await child.ask<RoundResult>(size)
    await backlog.check(name, size, handled)
    return handled.length / seconds
  }

  try {
    await Promise.all(children.map((child) => child.ask()))
    for (let round = 0; round < WARM_UPS; round++) for (const series of all.slice(0, entries.length)) await play(series)
    for (let round = 0; round < rounds; round++) {
      for (const series of round % 2 ? all.toReversed() : all) series.rates.push(await play(series))
    }
  } finally {
    await Promise.all(children.map((child) => child.stop()))
  }

  return table([
    ['', 'Backlog', 'A second', 'To the bare loop', 'To the small backlog'],
    ...all.map((series) => [
      series.name,
      series.size.toLocaleString('en-US'),
      withSpread(spreadOf(series.rates)),
      ratio(
        series,
        all.find(({ size }) => size === series.size)!,
      ),
      ratio(
        series,
        all.find(({ name }) => name === series.name)!,
      ),
    ]),
  ])
}

/** Each round is set against the same round of `base`. */
function ratio(series: Series, base: Series): string {
  if (series === base) return ''
  return withSpread(spreadOf(series.rates.map((rate, round) => rate / base.rates[round]!)), '×')
}

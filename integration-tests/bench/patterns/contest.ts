import { table, withSpread } from '../report/format.js'
import { spreadOf } from '../statistics.js'

const BACKLOGS = [10_000, 100_000] as const
const ROUNDS = 5
/** For the round before those, which is not counted. */
const WARM_UP_BACKLOG = 5_000

/** Fills the backlog, works on it, checks what it did, and resolves to the items that it handled a second. */
export type Contender = (backlog: number) => Promise<number>

/** Runs the contenders in turn, round after round, and gives their table. Ratios are to the first, round by round. */
export async function contest(unit: string, contenders: Readonly<Record<string, Contender>>): Promise<string> {
  const entries = Object.entries(contenders).flatMap(([name, run]) =>
    BACKLOGS.map((backlog) => ({ name, run, backlog, rates: [] as number[] })),
  )
  for (const run of Object.values(contenders)) await run(WARM_UP_BACKLOG)
  for (let round = 0; round < ROUNDS; round++) {
    const turns = entries.toSorted((one, other) => one.backlog - other.backlog)
    for (const { run, backlog, rates } of round % 2 ? turns.reverse() : turns) rates.push(await run(backlog))
  }

  type Entry = (typeof entries)[number]
  const ratio = (entry: Entry, base: Entry | undefined): string =>
    base === entry ? '' : withSpread(spreadOf(entry.rates.map((rate, round) => rate / base!.rates[round]!)), '×')
  return table([
    ['', 'Backlog', `${unit} a second`, 'To the bare loop', 'To the small backlog'],
    ...entries.map((entry) => [
      entry.name,
      entry.backlog.toLocaleString('en'),
      withSpread(spreadOf(entry.rates)),
      ratio(
        entry,
        entries.find(({ backlog }) => backlog === entry.backlog),
      ),
      ratio(
        entry,
        entries.find(({ name }) => name === entry.name),
      ),
    ]),
  ])
}

import { parseArgs } from 'node:util'
import type { ContenderName } from './contenders/index.js'
import type { Schedule } from './transfers/run-workload.js'
import { contendersOf, MAIN_WORKLOADS, workloads } from './transfers/workloads.js'

const PARTS = [...Object.keys(workloads), 'growth', 'nesting', 'waiting', 'http', 'worker', 'relay']
const GROUPS = new Map([
  ['main', MAIN_WORKLOADS],
  ['patterns', ['worker', 'relay']],
])

export const USAGE = `Usage: npm run bench -- [part…] [options]

Parts (default: all): ${PARTS.join(', ')}
The part "patterns" stands for worker and relay, and "main" for: ${MAIN_WORKLOADS.join(', ')}

  --rounds N     Timed rounds for each contender (default 5)
  --seconds N    Length of a round (default 2)
  --warm-up N    Length of a first round that does not count (default 3)
  --no-peers     Only the contenders that a ratio needs
  --only A,B     Only these contenders, by the names that --list gives
  --list         Name the contenders of each workload
  --no-fsync     Run the server with fsync off, so that the disk does not count
  --chart FILE   Draw the ratios, as SVG
  --help`

export interface Choices extends Schedule {
  readonly parts: readonly string[]
  readonly peers: boolean
  readonly only: readonly ContenderName[] | undefined
  readonly list: boolean
  readonly fsync: boolean
  readonly chart: string | undefined
  readonly help: boolean
}

/** Throws an error for the user if an argument is wrong. */
export function readCommandLine(args: string[]): Choices {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '5' },
      seconds: { type: 'string', default: '2' },
      'warm-up': { type: 'string', default: '3' },
      'no-peers': { type: 'boolean', default: false },
      only: { type: 'string' },
      list: { type: 'boolean', default: false },
      'no-fsync': { type: 'boolean', default: false },
      chart: { type: 'string' },
      help: { type: 'boolean', default: false },
    },
  })
  const named = positionals.flatMap((part) => GROUPS.get(part) ?? [part])
  const parts = named.length > 0 ? [...new Set(named)] : PARTS
  const unknown = parts.find((part) => !PARTS.includes(part))
  if (unknown !== undefined) throw new Error(`There is no part named ${JSON.stringify(unknown)}.`)
  const [rounds, roundMs] = [Number(values.rounds), Number(values.seconds) * 1000]
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1.')
  if (!Number.isFinite(roundMs) || roundMs <= 0) throw new Error('--seconds takes a number above 0.')
  const warmUpMs = Number(values['warm-up']) * 1000
  if (!Number.isFinite(warmUpMs) || warmUpMs < 0) throw new Error('--warm-up takes a number from 0.')
  return {
    parts,
    rounds,
    roundMs,
    warmUpMs,
    peers: !values['no-peers'],
    only: values.only?.split(',').map((name) => contenderNamed(name.trim(), parts)),
    list: values.list,
    fsync: !values['no-fsync'],
    chart: values.chart,
    help: values.help,
  }
}

function contenderNamed(name: string, parts: readonly string[]): ContenderName {
  const all = parts.flatMap((part) => workloads[part] ?? []).flatMap((workload) => contendersOf(workload, true))
  const found = all.find((contender) => contender === name)
  if (found) return found
  throw new Error(`These parts have no contender named ${JSON.stringify(name)}. --list names those that they have.`)
}

import { parseArgs } from 'node:util'
import type { Schedule } from './transfers/run-workload.js'
import { workloads } from './transfers/workloads.js'

const PARTS = [...Object.keys(workloads), 'growth', 'nesting', 'waiting', 'patterns']

export const USAGE = `Usage: npm run bench -- [part…] [options]

Parts (default: all): ${PARTS.join(', ')}

  --rounds N     Timed rounds for each contender (default 5)
  --seconds N    Length of a round (default 2)
  --no-peers     Only the contenders that a target names
  --no-fsync     Run the server with fsync off, so that the disk does not count
  --chart FILE   Draw the ratios, as SVG
  --help`

export interface Choices extends Schedule {
  readonly parts: readonly string[]
  readonly peers: boolean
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
      'no-peers': { type: 'boolean', default: false },
      'no-fsync': { type: 'boolean', default: false },
      chart: { type: 'string' },
      help: { type: 'boolean', default: false },
    },
  })
  const unknown = positionals.find((part) => !PARTS.includes(part))
  if (unknown !== undefined) throw new Error(`There is no part named ${JSON.stringify(unknown)}.`)
  const [rounds, roundMs] = [Number(values.rounds), Number(values.seconds) * 1000]
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number from 1.')
  if (!Number.isFinite(roundMs) || roundMs <= 0) throw new Error('--seconds takes a number above 0.')
  return {
    parts: positionals.length > 0 ? positionals : PARTS,
    rounds,
    roundMs,
    peers: !values['no-peers'],
    fsync: !values['no-fsync'],
    chart: values.chart,
    help: values.help,
  }
}

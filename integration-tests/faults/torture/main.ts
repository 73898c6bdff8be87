// The long run: npm run torture -- [--on postgres] [--seed 1] [--transfers N] [--faults N]
import { parseArgs } from 'node:util'
import { TARGETS, type Target } from './targets.js'

interface Choices {
  readonly target: Target
  readonly seed: number
  readonly transfers: number
  readonly faults: number
}

const USAGE = `Usage: npm run torture -- [--on ${Object.keys(TARGETS).join('|')}] [--seed 1] [--transfers N] [--faults N]`

const { target, seed, transfers, faults: total } = readChoices()
const shares = Object.entries(target.shares)
const faults = Object.fromEntries(shares.map(([fault, share]) => [fault, Math.round(share * total)]))
const reportEvery = total > 500 ? 50 : 10

const interruption = new AbortController()
process.once('SIGINT', () => (console.log('Stopping early, to check the books.'), interruption.abort()))

const { violations, counts } = await target.run(
  {
    seed,
    tellers: 3,
    transfers,
    faults,
    signal: interruption.signal,
    onProgress(committed, struck) {
      if (struck % reportEvery === 0) console.log(`${struck} faults, ${committed} transfers`)
    },
  },
  (product) => console.log(`Seed ${seed}, ${product}, Node ${process.versions.node}`),
)
for (const { offence, detail } of violations.slice(0, 20)) console.error(`${offence}: ${detail}`)
console.log()
for (const [label, count] of Object.entries({ ...counts, violations: violations.length })) {
  console.log(`${count.toLocaleString('en').padStart(9)}  ${label}`)
}
process.exitCode = violations.length === 0 ? 0 : 1

function readChoices(): Choices {
  try {
    const text = { type: 'string' } as const
    const { values } = parseArgs({ options: { on: text, seed: text, transfers: text, faults: text } })
    const { on = 'postgres', ...numbers } = values
    if (!Object.hasOwn(TARGETS, on)) throw new Error(`There is no torture on ${JSON.stringify(on)}.`)
    const given = Object.entries(numbers).map(([name, value]) => {
      if (!/^\d+$/.test(value)) throw new Error(`--${name} takes a whole number, not ${JSON.stringify(value)}.`)
      return [name, Number(value)]
    })
    const chosen = TARGETS[on]!
    return { target: chosen, seed: 1, ...chosen.defaults, ...Object.fromEntries(given) }
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`)
    process.exit(2)
  }
}

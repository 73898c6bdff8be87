// The long run: npm run torture -- [--seed 1] [--transfers 100000] [--faults 1500]
import { parseArgs } from 'node:util'
import { startPostgres } from '@txscope/local-servers'
import { SERVER_SETTINGS, torture, type Fault } from './torture.js'

const SHARES: Record<Fault, number> = {
  'backend terminations': 0.6,
  'server crashes': 0.05,
  'teller kills': 0.02,
  'cuts at COMMIT': 0.2,
  'cuts at any flight': 0.1,
  'cuts of a whole pool': 0.03,
}

const { seed, transfers, faults: total } = readArguments({ seed: 1, transfers: 100_000, faults: 1_500 })
const faults = Object.fromEntries(Object.entries(SHARES).map(([fault, share]) => [fault, Math.round(share * total)]))

const interruption = new AbortController()
process.once('SIGINT', () => (console.log('Stopping early, to check the books.'), interruption.abort()))

const server = await startPostgres({ settings: SERVER_SETTINGS })
try {
  const [version] = await server.query('show server_version')
  console.log(`Seed ${seed}, PostgreSQL ${version?.server_version}, Node ${process.versions.node}`)
  const { violations, counts } = await torture(server, {
    seed,
    tellers: 3,
    transfers,
    faults,
    signal: interruption.signal,
    onProgress: (committed, struck) => struck % 50 === 0 && console.log(`${struck} faults, ${committed} transfers`),
  })
  for (const { offence, detail } of violations.slice(0, 20)) console.error(`${offence}: ${detail}`)
  console.log()
  for (const [label, count] of Object.entries({ ...counts, violations: violations.length })) {
    console.log(`${count.toLocaleString('en').padStart(9)}  ${label}`)
  }
  process.exitCode = violations.length === 0 ? 0 : 1
} finally {
  await server.close()
}

function readArguments<Name extends string>(defaults: Record<Name, number>): Record<Name, number> {
  const names = Object.keys(defaults)
  try {
    const { values } = parseArgs({ options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) })
    const given = Object.entries(values).map(([name, value]) => {
      if (!/^\d+$/.test(String(value))) throw new Error(`--${name} takes a whole number, not ${JSON.stringify(value)}.`)
      return [name, Number(value)]
    })
    return { ...defaults, ...Object.fromEntries(given) }
  } catch (error) {
    const usage = Object.entries(defaults).map(([name, value]) => `[--${name} ${value}]`)
    console.error(`${(error as Error).message}\nUsage: npm run torture -- ${usage.join(' ')}`)
    process.exit(2)
  }
}

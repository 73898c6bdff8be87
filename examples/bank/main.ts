// The same concurrent transfers, first in plain transactions and then through txscope. Run it with `npm start`.
import { constants } from 'node:os'
import { createScratchSchema, type ScratchSchema } from '@txscope/local-servers/scratch-schema'
import pg from 'pg'
import { ACCOUNTS, openBank } from './bank.js'
import { plainTeller } from './plain-teller.js'
import { showProgress } from './progress.js'
import { formatTable, verdict } from './report.js'
import { planTransfers, runShift, type ShiftResult, type Teller } from './shift.js'
import { txscopeTeller } from './txscope-teller.js'

const TRANSFERS = 300
const AT_ONCE = 8
// By default PostgreSQL waits a second before it looks for a deadlock, and the plain transactions would crawl.
const TEMPORARY_SERVER = { settings: { deadlock_timeout: '10ms' } }

const url = process.env.DATABASE_URL
const interruption = new AbortController()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => interrupt(signal))
process.stdout.on('error', () => interrupt('SIGPIPE'))

try {
  console.log(
    url ? 'Using DATABASE_URL, in a schema that is dropped afterwards.' : 'Starting a temporary PostgreSQL server…',
  )
  const schema = await createScratchSchema(url, TEMPORARY_SERVER)
  try {
    await compare(schema)
  } finally {
    await schema.close()
  }
} catch (error) {
  if (!interruption.signal.aborted) {
    const { message, code } = error as NodeJS.ErrnoException
    console.error(`The bank could not run: ${message || code}`)
    if (url) console.error('Check DATABASE_URL, or unset it to use a temporary PostgreSQL server.')
    process.exitCode = 1
  }
}

async function compare(schema: ScratchSchema): Promise<void> {
  const pool = new pg.Pool({ connectionString: schema.url, max: AT_ONCE })
  // A connection that dies shows as a failed transfer. Unheard, its error would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  const transfers = planTransfers(TRANSFERS)
  const measure = async (teller: Teller): Promise<ShiftResult> => {
    const bank = await openBank(pool, schema.name)
    const onProgress = showProgress(teller.name, TRANSFERS)
    return runShift({ bank, teller, transfers, atOnce: AT_ONCE, signal: interruption.signal, onProgress })
  }
  try {
    console.log(`${TRANSFERS} transfers among ${ACCOUNTS} accounts, ${AT_ONCE} at once. Each reads, then writes.\n`)
    const plain = await measure(plainTeller(pool, schema.name))
    const scoped = await measure(txscopeTeller(pool, schema.name))
    const { isSound, text } = verdict(scoped)
    console.log(`\n${formatTable([plain, scoped])}\n\n${text}`)
    if (!isSound) process.exitCode = 1
  } finally {
    await pool.end()
  }
}

/** Lets the open transfers end, so that the schema can be dropped. Under npm, one Ctrl-C arrives twice. */
function interrupt(signal: NodeJS.Signals): void {
  if (interruption.signal.aborted) return
  interruption.abort()
  process.exitCode = 128 + constants.signals[signal]
  console.log('\nCleaning up…')
  setTimeout(() => process.exit(), 30_000).unref()
}

import { createScratchSchema } from '@txscope/local-servers'
import pg from 'pg'
import type { Books } from '../books/books.js'
import { openLedger } from '../books/ledger.js'
import { Child } from '../child.js'
import { figure, table, withSpread } from '../report/format.js'
import { percentile, spreadOf } from '../statistics.js'
import { drive, emptyTally } from '../transfers/drive.js'
import type { Schedule } from '../transfers/run-workload.js'
import { applications, type Framework } from './applications.js'
import { openClient } from './http-client.js'
import type { Entry } from './server-process.js'

const ACCOUNTS = 50_000
const CALLERS = 8
const WRITES = ['awaited', 'buffered'] as const
const SERVER = new URL('./server-process.ts', import.meta.url)

/** One server's figures, round by round. */
interface Series {
  readonly perSecond: number[]
  /** The server's processor time for a request. */
  readonly micros: number[]
}

/** Sets each HTTP adapter beside its framework with a hand-written transaction, in a schema of its own, and prints the table. */
export async function benchHttp(databaseUrl: string, schedule: Schedule): Promise<void> {
  console.log(`\nHTTP: a transfer for each request, ${figure(ACCOUNTS)} accounts, ${CALLERS} callers\n`)
  console.log(await measureHttp(databaseUrl, schedule, Object.keys(applications) as Framework[], ACCOUNTS))
}

export async function measureHttp(
  databaseUrl: string,
  schedule: Schedule,
  frameworks: readonly Framework[],
  accounts: number,
): Promise<string> {
  const schema = await createScratchSchema(databaseUrl)
  const url = new URL(schema.url)
  url.searchParams.set('options', `-c search_path=${schema.name}`)
  const admin = new pg.Client(url.href)
  const ledger = openLedger(admin, accounts)
  const rows = [['', 'Updates', 'By hand, a second', 'With txscope', 'Ratio', 'By hand, µs', 'With txscope, µs']]
  try {
    await admin.connect()
    for (const framework of frameworks) {
      const entries = [undefined, ...WRITES].map((writes): Entry => ({ framework, writes, url: url.href }))
      const [plain, ...others] = (await contest(entries, ledger, accounts, schedule)) as [Series, ...Series[]]
      for (const [index, scoped] of others.entries()) {
        rows.push([
          framework,
          WRITES[index]!,
          ...[plain, scoped].map(({ perSecond }) => withSpread(spreadOf(perSecond))),
          withSpread(spreadOf(scoped.perSecond.map((rate, round) => rate / plain.perSecond[round]!)), '×'),
          ...[plain, scoped].map(({ micros }) => figure(percentile(micros, 0.5))),
        ])
      }
    }
    return `${table(rows)}\n\nThe last two columns are the server's processor time for a request.`
  } finally {
    await ledger.close()
    await schema.close()
  }
}

/** Calls the servers in turn, in an order that flips each round, and checks the balances each time. */
async function contest(entries: Entry[], ledger: Books, accounts: number, schedule: Schedule): Promise<Series[]> {
  const servers = entries.map((entry) => ({
    child: new Child(SERVER, entry),
    perSecond: [] as number[],
    micros: [] as number[],
  }))
  try {
    const ports = await Promise.all(servers.map(({ child }) => child.ask<number>()))
    const sides = servers.map((server, index) => ({ ...server, client: openClient(ports[index]!) }))
    for (let round = 0; round <= schedule.rounds; round++) {
      const ms = round === 0 ? schedule.warmUpMs : schedule.roundMs
      for (const { child, client, perSecond, micros } of round % 2 ? sides : sides.toReversed()) {
        const tally = emptyTally()
        await ledger.reset()
        const usedBefore = await child.ask<number>(0)
        await drive(client, [{ callers: CALLERS, accounts: [1, accounts] }], ms, tally)
        const used = (await child.ask<number>(0)) - usedBefore
        await ledger.check([tally])
        if (round === 0) continue
        perSecond.push((tally.inTime * 1000) / ms)
        micros.push(used / tally.done)
      }
    }
    await Promise.all(sides.map(({ client }) => client.close()))
    return servers
  } finally {
    await Promise.all(servers.map(({ child }) => child.stop()))
  }
}

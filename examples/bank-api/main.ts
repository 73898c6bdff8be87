// One bank API, served twice on one database. Run it with `npm run bank-api`.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { parseArgs } from 'node:util'
import { startPostgres } from '@txscope/local-servers'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { generateClient } from './generate-client.js'
import { openBank } from './open-bank.js'

const USAGE = 'Usage: npm run bank-api -- [--only express|fastify] [--port 3000] [--database postgres://…]'

const SERVICES = [
  { id: 'express', title: 'Express and Kysely', load: () => import('./express-kysely.js') },
  { id: 'fastify', title: 'Fastify and Prisma', load: () => (generateClient(), import('./fastify-prisma.js')) },
]

// Under npm, one Ctrl-C arrives twice.
const stopped = new Promise((resolve) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((name) => process.on(name, resolve)))
const cleanups: (() => unknown)[] = []

try {
  printExamples(await start())
  await stopped
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException
  console.error(`The bank API could not start: ${message || code}\n${USAGE}`)
  process.exitCode = 1
} finally {
  for (const cleanup of cleanups.reverse()) await cleanup()
}

/** Resolves to the services' URLs. */
async function start(): Promise<string[]> {
  const { only, port, database } = parseArgs({
    options: { only: { type: 'string' }, port: { type: 'string', default: '3000' }, database: { type: 'string' } },
  }).values
  const services = SERVICES.filter(({ id }) => id === (only ?? id))
  if (services.length === 0) throw new Error(`there is no service "${only}".`)
  if (!/^\d+$/.test(port)) throw new Error(`"${port}" is not a port.`)

  const pool = new pg.Pool({ connectionString: database ?? (await startDatabase()) })
  pool.on('error', (error) => console.error(`An idle connection failed: ${error.message}`))
  const txm = createTransactionManager({ driver: pgDriver(pool) })
  cleanups.push(() => txm.close().then(() => pool.end()))
  await openBank(txm)

  const urls: string[] = []
  for (const { title, load } of services) {
    const server = await (await load()).createService(txm)
    await once(server.listen(Number(port) && Number(port) + urls.length, '127.0.0.1'), 'listening')
    cleanups.push(() => new Promise((resolve) => server.close(resolve)))
    urls.push(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    console.log(`${title}: ${urls.at(-1)}`)
  }
  return urls
}

async function startDatabase(): Promise<string> {
  console.log('Starting a temporary PostgreSQL server…')
  const server = await startPostgres()
  cleanups.push(() => server.close())
  return server.url
}

function printExamples([first, second = first]: string[]): void {
  const json = `-H 'X-User: ann' -H 'Content-Type: application/json'`
  const pay = (url = first, amount = 500): string =>
    `curl -i ${url}/transfers ${json} -H 'Idempotency-Key: rent' -d '{"from":1,"to":2,"amount":${amount}}'`
  const rename = `curl -i -X PATCH ${second}/accounts/1 ${json} -H 'If-Match: "2"' -d '{"name":"Rent"}'`
  console.log(`
# Ann pays Bob: 201.
${pay()}
# She sends it again: the same 201, replayed, and no money moves.
${pay(second)}
# The same key for another amount: 422.
${pay(first, 900)}
# Her account, at version 2: 200.
curl -i ${first}/accounts/1 -H 'X-User: ann'
# A change to that version: 200.
${rename}
# And again, now that the version is stale: 412.
${rename}

Ctrl-C stops it.`)
}

// One invoicing service, with its tenants kept apart in two ways. Run it with `npm run example tenants`.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { findBinary, startPgbouncer, startPostgres } from '@txscope/local-servers'
import { createOutbox, type Outbox } from '@txscope/patterns'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'
import { rowSecurity } from './row-security.js'
import { schemaForEach } from './schema-for-each.js'
import { createService, type Issued } from './service.js'
import { setUp, signUp, type Tenancy } from './tenants.js'

const TENANTS = ['Acme', `O'Brien, "Søn" & Co`]

const hasPgbouncer = findBinary('pgbouncer') !== undefined
console.log(hasPgbouncer ? 'Behind PgBouncer.' : 'PgBouncer is not installed, so this connects to PostgreSQL directly.')

await show('Row-level security', rowSecurity)
await show('A schema for each tenant', schemaForEach)

async function show(title: string, tenancy: Tenancy): Promise<void> {
  console.log(`\n${title}`)
  const postgres = await startPostgres()
  const pooler = hasPgbouncer ? await startPgbouncer(postgres.url, { serverConnections: 3 }) : undefined
  const pool = new pg.Pool({ connectionString: (pooler ?? postgres).url, max: 5 })
  pool.on('error', () => {}) // An idle connection died, and the pool will replace it.

  // With `schema`, txscope finds its keys and its outbox whatever a tenant's role or search_path is.
  const txm = createTransactionManager({ driver: pgDriver(pool), schema: 'txscope' })
  const outbox = createOutbox<Issued>(txm)
  const server = createService(txm, outbox, tenancy).listen(0, '127.0.0.1')
  try {
    await once(server, 'listening')
    await txm.migrate()
    await outbox.migrate()
    await setUp(txm, tenancy)
    for (const name of TENANTS) await signUp(txm, tenancy, name)

    // Both use the same key, and both send their request twice.
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/invoices`
    for (const name of [...TENANTS, ...TENANTS]) await issueInvoice(url, name)
    await publish(outbox, TENANTS.length)
  } finally {
    server.close()
    await txm.close()
    await pool.end()
    await pooler?.close()
    await postgres.close()
  }
}

async function issueInvoice(url: string, tenant: string): Promise<void> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'X-Tenant': encodeURIComponent(tenant), 'Idempotency-Key': 'may', 'Content-Type': 'application/json' },
    body: JSON.stringify({ cents: 4900 }),
  })
  if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`)
  const { number, issuer } = (await response.json()) as Issued['invoice']
  const verb = response.headers.has('Idempotent-Replayed') ? 'Replayed' : 'Issued'
  console.log(`  ${verb} for ${tenant}: invoice ${number} of ${issuer}`)
}

/** One relay serves all tenants. A real service would leave it running. */
function publish(outbox: Outbox<Issued>, count: number): Promise<void> {
  let left = count
  return new Promise((resolve) => {
    const relay = outbox.relay({
      publish({ payload: { tenant, invoice } }) {
        console.log(`  Published for ${tenant}: invoice ${invoice.number} of ${invoice.issuer}`)
        left--
        if (left === 0) resolve(relay.stop())
      },
    })
  })
}

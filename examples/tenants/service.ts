import { transactional, type HttpError, type RequestOptions } from '@txscope/express'
import type { Outbox } from '@txscope/patterns'
import express, { type ErrorRequestHandler, type Express, type Request } from 'express'
import type pg from 'pg'
import type { TransactionManager } from 'txscope'
import { z } from 'zod'
import type { Tenancy, Tenant } from './tenants.js'

export interface Invoice {
  readonly number: number
  readonly issuer: string
  readonly cents: number
}

/** All tenants share the outbox, so a message says whose it is. */
export interface Issued {
  readonly tenant: string
  readonly invoice: Invoice
}

const draft = z.object({ cents: z.int32().positive() })

/** The routes are the same for every tenancy, and their SQL never mentions a tenant. */
export function createService(txm: TransactionManager<pg.Pool>, outbox: Outbox<Issued>, tenancy: Tenancy): Express {
  const app = express().use(express.json())

  async function asTenant(req: Request): Promise<RequestOptions<Request>> {
    const { rows } = await txm.pool.query<Tenant>('select id, name from tenants where name = $1', [tenantNameOf(req)])
    const [tenant] = rows
    if (!tenant) throw refusal(401, 'Name a tenant in X-Tenant.')
    // All tenants share the table of keys. Without the namespace, one could be given another's stored response.
    return { settings: tenancy.settingsOf(tenant), idempotency: { namespace: () => tenant.name, required: true } }
  }

  app.get(
    '/invoices',
    transactional(txm, asTenant, async (_req, res) => {
      res.json((await txm.pool.query('select number, issuer, cents from invoices order by number')).rows)
    }),
  )

  app.post(
    '/invoices',
    transactional(txm, asTenant, async (req, res) => {
      const { data } = draft.safeParse(req.body)
      if (!data) throw refusal(400, 'Give a positive number of cents.')
      await txm.pool.query('update books set last_number = last_number + 1')
      const { rows } = await txm.pool.query<Invoice>(
        `insert into invoices (number, issuer, cents) select last_number, issuer, $1 from books
         returning number, issuer, cents`,
        [data.cents],
      )
      const invoice = rows[0] as Invoice
      const tenant = tenantNameOf(req)
      await outbox.add({ topic: 'invoice.issued', key: tenant, payload: { tenant, invoice } })
      res.status(201).json(invoice)
    }),
  )

  return app.use(answerError)
}

/** The header stands in for authentication. It is percent-encoded, so that it can carry any name. */
function tenantNameOf(req: Request): string {
  try {
    const name = decodeURIComponent(req.get('X-Tenant') ?? '')
    return name.includes('\0') ? '' : name // PostgreSQL's text has no NUL.
  } catch {
    return ''
  }
}

function refusal(statusCode: number, message: string): Error {
  return Object.assign(new Error(message), { statusCode })
}

const answerError: ErrorRequestHandler = (error: Error & Partial<HttpError>, _req, res, _next) => {
  const { statusCode = 500, headers = {} } = error
  if (statusCode >= 500) console.error(error.cause ?? error)
  res
    .status(statusCode)
    .set(headers)
    .json({ message: error.statusCode ? error.message : 'Failed.' })
}

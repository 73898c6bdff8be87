// Compiled as each kind of module. A library's objects must fit its adapter, whichever types it gives that kind.
import { trace } from '@opentelemetry/api'
import { rowLock as drizzleLock, scopedDrizzle } from '@txscope/drizzle'
import plugin from '@txscope/fastify'
import { rowLock as kyselyLock, scopedKysely } from '@txscope/kysely'
import { instrument } from '@txscope/otel'
import { pgDriver } from '@txscope/pg'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import fastify from 'fastify'
import { Kysely } from 'kysely'
import { Pool } from 'pg'
import { createTransactionManager, rowLock } from 'txscope'
import { SqlReader } from 'txscope/driver'

export const txm = createTransactionManager({ driver: pgDriver(new Pool()) })
export const pool: Pool = txm.pool

/** It has private members, so two declarations of it would be two types. */
export const Reader = SqlReader

// @ts-expect-error If the types were `any`, this would pass.
rowLock('accounts', [1], { mode: 'none' })

const kysely = scopedKysely(txm, (dialect) => new Kysely<{ accounts: { id: number } }>({ dialect }))
export const byKysely = kyselyLock(kysely, 'accounts', [1])

const db = scopedDrizzle(txm, (client) => drizzle({ client }))
export const byDrizzle = drizzleLock(db, pgTable('accounts', { id: integer().primaryKey() }), [1])

instrument(txm, { tracerProvider: trace.getTracerProvider() })

void fastify()
  .register(plugin, { manager: txm })
  // @ts-expect-error The plugin has given a route's `config` its types.
  .get('/', { config: { transaction: { readOnly: 'yes' } } }, () => '')

import type pg from 'pg'
import { InvalidOptionsError, UnsupportedError, type Isolation } from 'txscope'
import type { BeginOptions, Driver, LockStep, SchemaStorage, Send } from 'txscope/driver'
import { offerSequelizeBackend } from 'txscope/orm'
import { addressOf } from './address.js'
import { adjust } from './adjust.js'
import { asOwner } from './as-owner.js'
import { checkOut } from './check-out.js'
import { classify, isCuredByRetry } from './classify.js'
import { GateKeeper } from './gates.js'
import { keyStoreIn } from './key-store.js'
import { advisoryUnderRepeatableRead } from './locks/server-support.js'
import { takeLock } from './locks/take-lock.js'
import { ViewGuard } from './locks/view-guard.js'
import { overlay } from './overlay.js'
import type { PoolSetup } from './pg-connection.js'
import { checkPgOptions, type PgDriverOptions } from './pg-options.js'
import { createScopedPool, isScopedPool } from './pool/scoped-pool.js'
import { StatementNames } from './prepare/statement-names.js'
import { replication } from './replication.js'
import { dialect } from './sql/dialect.js'
import { operations } from './sql/operations.js'
import { preambleSql } from './sql/preamble.js'
import { MAX_IDENTIFIER_BYTES } from './sql/setting.js'
import { sequelizeBackend } from './stand-in/sequelize-backend.js'
import { tenantOf } from './tenant-of.js'
import { checkGlobalId } from './two-phase.js'
import type { Client, QueryClass } from './wire/pg-internals.js'
import { followNewClients } from './wire/session-syntax.js'
import { valueMapperOf } from './wire/value-mapper.js'
import { Wire } from './wire/wire.js'

const watched = new WeakSet<pg.Pool>()

/**
 * Creates the driver for PostgreSQL, to pass to `createTransactionManager`. Transactions take their connections from
 * `pool`. txscope never ends the pool, and you can still use it directly, outside any transaction.
 *
 * @throws `InvalidOptionsError` if `pool` is not a `pg.Pool` or is a `txm.pool`.
 * @throws `UnsupportedError` for a pool of `pg.native`.
 * @example
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
 * const txm = createTransactionManager({ driver: pgDriver(pool) })
 */
export function pgDriver(pool: pg.Pool): Driver<pg.Pool>
/**
 * Creates the driver for PostgreSQL with options, to pass to `createTransactionManager`. Transactions take their
 * connections from `pool`. txscope never ends the pool, and you can still use it directly, outside any transaction.
 *
 * @throws `InvalidOptionsError` if `pool` is not a `pg.Pool` or is a `txm.pool`, or an option is unknown or bad.
 * @throws `UnsupportedError` for a pool of `pg.native`.
 * @example
 * const txm = createTransactionManager({ driver: pgDriver(pool, { prepare: true }) })
 */
export function pgDriver(pool: pg.Pool, options: PgDriverOptions | undefined): Driver<pg.Pool>
export function pgDriver(pool: pg.Pool, options?: PgDriverOptions): Driver<pg.Pool> {
  const Query = queryClassOf(pool)
  const { prepare } = checkPgOptions(options)
  const setup: PoolSetup = {
    options: pool.options,
    names: prepare ? new StatementNames() : undefined,
    gates: new GateKeeper(),
  }
  const views = new ViewGuard()
  watch(pool, Query)

  return {
    system: 'postgresql',
    poolSize: pool.options.max,
    dialect,
    keys: keyStoreIn(undefined),
    inSchema,
    replication,
    address: addressOf(pool.options),
    operations: (own) => operations(own, valueMapperOf(Query), views),
    pipelinesLocks: true,
    connect: (onLost) => checkOut(pool, Query, setup, onLost),
    createPool: (router) => offerSequelizeBackend(createScopedPool(pool, router), sequelizeBackend),
    classify,
    isCuredByRetry,
    check,
    lock: (step, send) => takeLock(step, send, views),
    isolation,
    adjust,
    overlay,
    tenantOf,
  }
}

function watch(pool: pg.Pool, Query: QueryClass): void {
  if (watched.has(pool)) return
  watched.add(pool)
  followNewClients(pool)
  // The pool reports the death of an idle connection here, and has dropped it already.
  pool.on('error', () => {})
  // Older releases of pg cannot say afterwards whether a client was left in a transaction.
  pool.on('connect', (client) => Wire.of(client as unknown as Client, Query))
}

function queryClassOf(pool: pg.Pool): QueryClass {
  const { Client, options } = (pool ?? {}) as { Client?: { Query?: QueryClass }; options?: unknown }
  if (!Client || !options) {
    throw new InvalidOptionsError(
      'pgDriver takes a pg.Pool. Pass new pg.Pool(config), not a client, a config or a URL.',
    )
  }
  if (isScopedPool(pool)) {
    throw new InvalidOptionsError("pgDriver was given a manager's own txm.pool. Pass the pg.Pool that is under it.")
  }
  if (!Client.Query || !('handleDataRow' in Client.Query.prototype)) {
    throw new UnsupportedError("pgDriver needs pg's JavaScript client. Use pg.Pool in place of pg.native.Pool.")
  }
  return Client.Query
}

function inSchema(schema: string): SchemaStorage {
  if (Buffer.byteLength(schema) > MAX_IDENTIFIER_BYTES) {
    throw new InvalidOptionsError(
      `options.schema may have ${MAX_IDENTIFIER_BYTES} bytes. PostgreSQL would cut a longer name short.`,
    )
  }
  return { keys: keyStoreIn(schema), asOwner: asOwner(schema) }
}

function check(options: BeginOptions, locks: readonly LockStep[]): void {
  // Writing the statements is what checks the names and values in them.
  if (options.settings || options.deferConstraints) preambleSql(options)
  if (options.globalId !== undefined) checkGlobalId(options.globalId)
  if (options.isolation === 'repeatable read' && locks.some((step) => step.kind === 'advisory')) {
    throw advisoryUnderRepeatableRead()
  }
}

async function isolation(requested: Isolation | undefined, send: Send): Promise<Isolation> {
  const level =
    requested ?? (await send({ sql: 'SHOW transaction_isolation', isInternal: true })).rows[0]?.transaction_isolation
  return level === 'read uncommitted' ? 'read committed' : (level as Isolation)
}

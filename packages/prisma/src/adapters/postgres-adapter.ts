import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils'
import { UnsupportedError } from 'txscope'

/** What Prisma's adapter uses of `txm.pool`. */
export interface PostgresPool {
  readonly options: unknown
  query(...args: unknown[]): unknown
  connect(): unknown
}

/**
 * Prisma's own adapter, on `pool`. It takes anything but an instance of its own copy of pg for a configuration, and
 * connects by itself, so it gets a stand-in of that class.
 */
export async function postgresAdapter(pool: PostgresPool, schema: string | undefined): Promise<SqlDriverAdapter> {
  const { PrismaPg } = await import('@prisma/adapter-pg').catch((cause: unknown) => {
    throw new UnsupportedError('Prisma on PostgreSQL needs @prisma/adapter-pg. Install it beside @prisma/client.', {
      cause,
    })
  })
  // A pool opens no connection before its first statement, and this one gets none.
  const sample = await new PrismaPg({}).connect()
  const poolClass = Object.getPrototypeOf(sample.underlyingDriver()) as object
  await sample.dispose()

  const standIn = Object.assign(Object.create(poolClass) as ReturnType<typeof sample.underlyingDriver>, {
    options: pool.options,
    query: (...args: unknown[]) => pool.query(...args),
    connect: () => pool.connect(),
  })
  const adapter = await new PrismaPg(standIn, { schema }).connect()
  if (adapter.underlyingDriver() === standIn) return adapter
  await adapter.dispose()
  throw new UnsupportedError(
    'This version of @prisma/adapter-pg would open connections of its own, outside every scope. Use version 6.19 or 7.',
  )
}

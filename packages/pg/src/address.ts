import type pg from 'pg'

/** See `Driver.address`. It goes by what the pool was given, so that nothing connects. */
export function addressOf({ connectionString, host, port, database }: pg.PoolConfig): string {
  const url = connectionString !== undefined && URL.canParse(connectionString) ? new URL(connectionString) : undefined
  const parts = [
    url?.searchParams.get('host') ?? (url?.hostname || host || process.env.PGHOST || 'localhost'),
    url?.port || port || process.env.PGPORT || 5432,
    url?.pathname.slice(1) || database || process.env.PGDATABASE,
  ]
  return `postgresql ${parts.join(' ')}`
}

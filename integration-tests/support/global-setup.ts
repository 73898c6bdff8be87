import { randomBytes } from 'node:crypto'
import { startPostgres } from '@txscope/local-servers'
import type { TestProject } from 'vitest/node'
import { dropDatabases } from './server-admin.js'

declare module 'vitest' {
  interface ProvidedContext {
    /** The run's server, and how the names of this run's databases start. */
    postgres: { url: string; databasePrefix: string }
  }
}

const SETTINGS = {
  max_connections: 400,
  max_prepared_transactions: 100,
  deadlock_timeout: '50ms',
  fsync: 'off',
  full_page_writes: 'off',
}

/** Gives the run one server: the one that TXSCOPE_TEST_DATABASE_URL names, or else one that it starts. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const databasePrefix = `txscope_test_${randomBytes(4).toString('hex')}_`
  const url = process.env.TXSCOPE_TEST_DATABASE_URL
  if (url) {
    project.provide('postgres', { url, databasePrefix })
    return () => dropDatabases(url, databasePrefix)
  }
  const server = await startPostgres({ settings: SETTINGS, extensions: ['citext'] })
  project.provide('postgres', { url: server.url, databasePrefix })
  return () => server.close()
}

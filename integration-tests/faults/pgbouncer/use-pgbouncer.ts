import { findPgbouncer, startPgbouncer, type PgbouncerServer } from '@txscope/local-servers'
import { afterAll, beforeAll } from 'vitest'
import type { TestDatabase } from '#support/database'

export const pgbouncer = findPgbouncer()

/** Puts PgBouncer in front of the database for the enclosing suite. Call the result in a test. */
export function usePgbouncer(database: TestDatabase, serverConnections: number): () => PgbouncerServer {
  let server: PgbouncerServer
  beforeAll(async () => void (server = await startPgbouncer(database.url, { serverConnections })))
  afterAll(() => server?.close())
  return () => server
}

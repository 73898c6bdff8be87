import { randomBytes } from 'node:crypto'
import pg from 'pg'
import { startPostgres, type PostgresOptions } from './postgres.js'

/** An empty schema that nothing else uses. */
export interface ScratchSchema {
  url: string
  /** A name that needs no quotes. */
  name: string
  /** Drops the schema, or ends the server if that was started for it. End your pools first. */
  close(): Promise<void>
}

/** Makes a schema in the database at `url`, or without one, on a new server with these options. */
export async function createScratchSchema(url: string | undefined, options?: PostgresOptions): Promise<ScratchSchema> {
  const name = `txscope_scratch_${randomBytes(4).toString('hex')}`
  if (!url) {
    const server = await startPostgres(options)
    await server.query(`create schema ${name}`)
    return { url: server.url, name, close: () => server.close() }
  }
  if (!/^postgres(ql)?:\/\//i.test(url)) throw new Error('the URL does not start with postgres://')
  await runAlone(url, `create schema ${name}`)
  return { url, name, close: () => runAlone(url, `drop schema ${name} cascade`) }
}

async function runAlone(url: string, sql: string): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 })
  client.on('error', () => {}) // The statement rejects with the same error.
  try {
    await client.connect()
    await client.query(sql)
  } finally {
    await client.end()
  }
}

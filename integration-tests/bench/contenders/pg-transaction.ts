import pg from 'pg'
import { POOL_SIZE, type Setup } from './contender.js'
import { withRetries } from './with-retries.js'

export type Query = <Row extends pg.QueryResultRow>(text: string, values: unknown[]) => Promise<pg.QueryResult<Row>>

export interface Transactor {
  transact<T>(this: void, work: (query: Query) => Promise<T>): Promise<T>
  close(this: void): Promise<void>
}

/** The usual way to write a transaction with pg, in a retry loop. With `prepare`, each statement has a name. */
export function openTransactor({ url, isolation, prepare, onRetry }: Setup): Transactor {
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
  const begin = `begin isolation level ${isolation}`
  const names = new Map<string, string>()

  function nameOf(text: string): string | undefined {
    if (!names.has(text)) names.set(text, `statement_${names.size}`)
    return names.get(text)
  }

  return {
    transact: (work) =>
      withRetries(onRetry, async () => {
        const client = await pool.connect()
        try {
          await client.query(begin)
          const result = await work((text, values) =>
            prepare ? client.query({ name: nameOf(text), text, values }) : client.query(text, values),
          )
          await client.query('commit')
          return result
        } catch (error) {
          await client.query('rollback')
          throw error
        } finally {
          client.release()
        }
      }),
    close: () => pool.end(),
  }
}

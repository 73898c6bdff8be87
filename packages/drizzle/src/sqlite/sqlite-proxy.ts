import type { Result, Send } from 'txscope/driver'

type Row = Record<string, unknown>
type RowMode = 'array' | 'object'

/** What a write resolves to on SQLite. */
export interface SqliteRunResult {
  /** The rows that it wrote, not counting triggers. */
  readonly changes: number
  /** A bigint only where a number could not hold it. */
  readonly lastInsertRowid: number | bigint
}

/** One query of Drizzle's `db.batch()`. */
export interface SqliteProxyQuery {
  readonly sql: string
  readonly params: unknown[]
  readonly method: 'run' | 'all' | 'values' | 'get'
  readonly rowMode?: RowMode | undefined
}

/** The client for `drizzle-orm/sqlite-proxy`. Drizzle 0.45 calls it, and Drizzle 1.0 calls its methods. */
export interface SqliteProxy {
  (sql: string, params: unknown[], method: SqliteProxyQuery['method']): Promise<{ rows: unknown[] }>
  /** Runs a statement whose rows nobody reads. */
  run(sql: string, params: unknown[]): Promise<SqliteRunResult>
  /** Resolves to all rows. */
  all(sql: string, params: unknown[], rowMode?: 'array'): Promise<unknown[][]>
  all(sql: string, params: unknown[], rowMode?: RowMode): Promise<Row[]>
  /** Resolves to the first row. */
  get(sql: string, params: unknown[], rowMode?: 'array'): Promise<unknown[] | undefined>
  get(sql: string, params: unknown[], rowMode?: RowMode): Promise<Row | undefined>
  /** Runs the queries in one transaction. On Drizzle 0.45, pass it as the second argument of `drizzle()`. */
  batch(this: void, queries: SqliteProxyQuery[]): Promise<{ rows: unknown[] }[]>
}

/** `Result.native` of a statement that asked for raw values. */
interface RawResult extends SqliteRunResult {
  readonly columns: readonly { readonly name: string }[]
  readonly values: readonly (readonly unknown[])[]
}

/** Runs `work` in one transaction, with the means to send statements there. */
export type Atomically = <T>(work: (send: Send) => Promise<T>) => Promise<T>

/** Rows as arrays, because the columns of a join may share a name. */
const RAW = { raw: true }
/** For transaction control, which the engine may answer in the database's place. */
const NOTHING: RawResult = { changes: 0, lastInsertRowid: 0, columns: [], values: [] }

/** A client whose statements go to `send`, and whose batches go to `atomically`. */
export function sqliteProxy(send: Send, atomically: Atomically): SqliteProxy {
  const proxy = (sql: string, params: unknown[], method: SqliteProxyQuery['method']): Promise<unknown> =>
    answerCallback(send, { sql, params, method })
  const method =
    (name: SqliteProxyQuery['method']) =>
    (sql: string, params: unknown[], rowMode?: RowMode): Promise<unknown> =>
      answerMethod(send, { sql, params, method: name, rowMode })
  const batch = (queries: SqliteProxyQuery[]): Promise<unknown[]> =>
    atomically(async (sendInBatch) => {
      const results: unknown[] = []
      for (const query of queries) {
        // Only Drizzle 1.0 gives a query this property.
        const answer = 'rowMode' in query ? answerMethod : answerCallback
        results.push(await answer(sendInBatch, query))
      }
      return results
    })
  return Object.assign(proxy, { run: method('run'), all: method('all'), get: method('get'), batch }) as SqliteProxy
}

/** In the form that Drizzle 0.45 expects. */
async function answerCallback(send: Send, query: SqliteProxyQuery): Promise<unknown> {
  const answer = await answerMethod(send, query)
  return query.method === 'run' ? { ...(answer as SqliteRunResult), rows: [] } : { rows: answer }
}

/** In the form that Drizzle 1.0 expects. */
async function answerMethod(send: Send, { sql, params, method, rowMode }: SqliteProxyQuery): Promise<unknown> {
  const result: Result = await send({ sql, params, native: RAW })
  const { changes, lastInsertRowid, columns, values } = (result.native as RawResult | undefined) ?? NOTHING
  if (method === 'run') return { changes, lastInsertRowid }

  const toRow = (row: readonly unknown[]): unknown => {
    if (rowMode !== 'object') return row.map(narrow)
    return Object.fromEntries(columns.map(({ name }, index) => [name, narrow(row[index])]))
  }
  if (method !== 'get') return values.map(toRow)
  return values[0] && toRow(values[0])
}

/** Raw integers are all bigints, and Drizzle expects numbers. One that a number would round stays exact. */
function narrow(value: unknown): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value
}

import type { Send } from 'txscope/driver'
import { narrowInteger, rawResultOf, rawRows } from 'txscope/orm'

type Row = Record<string, unknown>
type RowMode = 'array' | 'object'

/** What a write resolves to on SQLite. */
export interface SqliteRunResult {
  /** How many rows the statement wrote, not counting triggers. */
  readonly changes: number
  /** The rowid of the last insert. It is a bigint only where a number could not hold it. */
  readonly lastInsertRowid: number | bigint
}

/** One query of Drizzle's `db.batch()`. */
export interface SqliteProxyQuery {
  /** The statement's text. */
  readonly sql: string
  /** The values for its placeholders. */
  readonly params: unknown[]
  /** What Drizzle wants back: counts (`'run'`), the first row (`'get'`), or all rows. */
  readonly method: 'run' | 'all' | 'values' | 'get'
  /** Whether rows are arrays or objects. Only Drizzle 1.0 sets it. Default: arrays. */
  readonly rowMode?: RowMode | undefined
}

/** The client for `drizzle-orm/sqlite-proxy`. Drizzle 0.45 calls it, and Drizzle 1.0 calls its methods. */
export interface SqliteProxy {
  /** Runs one statement, and answers in the form that Drizzle 0.45 expects. */
  (sql: string, params: unknown[], method: SqliteProxyQuery['method']): Promise<{ rows: unknown[] }>
  /** Runs a statement whose rows nobody reads. */
  run(sql: string, params: unknown[]): Promise<SqliteRunResult>
  /** Resolves to all rows, as arrays. */
  all(sql: string, params: unknown[], rowMode?: 'array'): Promise<unknown[][]>
  /** Resolves to all rows, as objects if `rowMode` is `'object'`. */
  all(sql: string, params: unknown[], rowMode?: RowMode): Promise<Row[]>
  /** Resolves to the first row, as an array. */
  get(sql: string, params: unknown[], rowMode?: 'array'): Promise<unknown[] | undefined>
  /** Resolves to the first row, as an object if `rowMode` is `'object'`. */
  get(sql: string, params: unknown[], rowMode?: RowMode): Promise<Row | undefined>
  /** Runs the queries in one transaction. On Drizzle 0.45, pass it as the second argument of `drizzle()`. */
  batch(this: void, queries: SqliteProxyQuery[]): Promise<{ rows: unknown[] }[]>
}

/** Runs `work` in one transaction, with the means to send statements there. */
export type Atomically = <T>(work: (send: Send) => Promise<T>) => Promise<T>

/** Rows as arrays, because the columns of a join may share a name. */
const RAW = { raw: true }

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
  const raw = rawResultOf(await send({ sql, params, native: RAW }))
  if (method === 'run') return { changes: raw.changes, lastInsertRowid: raw.lastInsertRowid }
  const wanted = method === 'get' ? { ...raw, values: raw.values.slice(0, 1) } : raw
  const rows =
    rowMode === 'object' ? rawRows(wanted, narrowInteger) : wanted.values.map((row) => row.map(narrowInteger))
  return method === 'get' ? rows[0] : rows
}

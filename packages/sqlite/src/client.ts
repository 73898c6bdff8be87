import { InvalidOptionsError, UnsupportedError } from 'txscope'
import type { Result, Row, Statement } from 'txscope/driver'
import { bindable } from './bindable.js'
import { reader } from './syntax.js'

/** A better-sqlite3 `Database`, or a `DatabaseSync` of `node:sqlite` from Node 22.16 on. */
export interface SqliteDatabase {
  /** Compiles one statement. */
  prepare(sql: string): unknown
  /** Runs SQL that gives no rows. */
  exec(sql: string): unknown
}

/** Where the two libraries differ, better-sqlite3's name comes first. */
interface Database {
  readonly open?: unknown
  readonly isOpen?: boolean
  readonly inTransaction?: boolean
  readonly isTransaction?: boolean
  prepare(sql: string): Prepared
  exec(sql: string): unknown
}

interface Prepared {
  readonly reader?: boolean
  readonly sourceSQL?: string
  all(...params: unknown[]): Row[]
  run(...params: unknown[]): unknown
  columns(): { name: string; type: string | null }[]
  safeIntegers?(on: boolean): unknown
  setReadBigInts?(on: boolean): unknown
  raw?(on: boolean): unknown
  setReturnArrays?(on: boolean): unknown
}

/** What an adapter may put in `Statement.native`. */
interface Decoding {
  /** Gives `NativeResult.values` and `columns`, with every integer as a bigint, in place of `rows`. */
  readonly raw?: boolean
  /** Gives each row as an object with its columns' plain names, whatever the database object's options say. */
  readonly byName?: boolean
}

/** What the driver puts in `Result.native`. `columns` and `values` are there only if the statement asked for `raw`. */
export interface NativeResult {
  /** The rows that this statement wrote, not counting triggers. */
  readonly changes: number
  /** A bigint only where a number could not hold it. */
  readonly lastInsertRowid: number | bigint
  /** `type` is as the table declares it, or `null` for an expression. */
  readonly columns?: readonly { readonly name: string; readonly type: string | null }[]
  readonly values?: readonly (readonly unknown[])[]
}

type Counters = Record<'total' | 'changes' | 'rowid', bigint>

const COUNTERS = 'SELECT total_changes() AS total, changes() AS changes, last_insert_rowid() AS rowid'

/** The one column that `PRAGMA count_changes` gives a write. */
const CHANGE_COUNT = /^rows (?:inserted|updated|deleted)$/

/** The two client libraries behind one synchronous interface. */
export class Client {
  readonly database: Database
  #counters: Prepared | undefined

  constructor(database: SqliteDatabase) {
    if (typeof database?.prepare !== 'function' || !('inTransaction' in database || 'isTransaction' in database)) {
      throw new InvalidOptionsError(
        'sqliteDriver() takes a better-sqlite3 Database, or a DatabaseSync of node:sqlite from Node 22.16 on.',
      )
    }
    this.database = database as Database
  }

  get isOpen(): boolean {
    return this.database.isOpen ?? this.database.open === true
  }

  get inTransaction(): boolean {
    return this.isOpen && (this.database.inTransaction ?? this.database.isTransaction) === true
  }

  exec(sql: string): void {
    this.database.exec(sql)
  }

  /** The value of a numeric pragma. */
  pragma(name: 'busy_timeout' | 'query_only' | 'full_column_names' | 'short_column_names'): number {
    return Number(Object.values(this.database.prepare(`PRAGMA ${name}`).all()[0] ?? {})[0])
  }

  /** Calls `work` with SQLite's own wait for a lock turned off, because that wait blocks the event loop. */
  withoutWaiting<T>(work: () => T): T {
    const timeout = this.pragma('busy_timeout')
    if (timeout === 0) return work()
    this.exec('PRAGMA busy_timeout = 0')
    try {
      return work()
    } finally {
      this.exec(`PRAGMA busy_timeout = ${timeout}`)
    }
  }

  /** Calls `work` while SQLite refuses writes, and leaves the pragma as it was, even if `work` sets it. */
  withoutWriting<T>(work: () => T): T {
    const before = this.pragma('query_only')
    this.exec('PRAGMA query_only = 1')
    try {
      return work()
    } finally {
      this.exec(`PRAGMA query_only = ${before}`)
    }
  }

  run(statement: Statement): Result {
    const byName = statement.isInternal || (statement.native as Decoding | undefined)?.byName
    return byName ? this.#withPlainNames(() => this.#run(statement, true)) : this.#run(statement, false)
  }

  /** Calls `work` while a column is named `id` and not `accounts.id`. */
  #withPlainNames<T>(work: () => T): T {
    const full = this.pragma('full_column_names')
    const short = this.pragma('short_column_names')
    if (full === 0 && short === 1) return work()
    this.exec('PRAGMA full_column_names = 0; PRAGMA short_column_names = 1')
    try {
      return work()
    } finally {
      this.exec(`PRAGMA full_column_names = ${full}; PRAGMA short_column_names = ${short}`)
    }
  }

  #run({ sql, params = [], native }: Statement, byName: boolean): Result {
    const prepared = this.#prepare(sql)
    const values = params.map(bindable)
    const reads = prepared.reader ?? prepared.columns().length > 0
    const raw = (native as Decoding | undefined)?.raw === true
    if (byName) readObjects(prepared)
    if (reads && raw) readArrays(readBigInts(prepared))

    const before = this.#readCounters()
    const rows = reads ? prepared.all(...values) : []
    if (!reads) prepared.run(...values)
    const counts = countsBetween(before, this.#readCounters())
    const rowCount = reads && !onlyCountsChanges(prepared, sql) ? rows.length : counts.changes
    if (!raw) return { rows, rowCount, native: counts }
    const columns = reads ? prepared.columns().map(({ name, type }) => ({ name, type })) : []
    return { rows: [], rowCount, native: { ...counts, columns, values: rows } }
  }

  #prepare(sql: string): Prepared {
    // better-sqlite3 refuses such a text too, but node:sqlite makes a statement of it that later crashes the process.
    if (this.database.isOpen && reader.opening(sql, 1) === '') throw new RangeError('The SQL text has no statement.')
    // node:sqlite counts a result's columns before SQLite notices that another process has altered the table, and would
    // leave out the last ones. Any read makes SQLite notice.
    if (this.database.isOpen && sql.includes('*')) this.exec('SELECT 1 FROM sqlite_schema LIMIT 0')
    const prepared = this.database.prepare(sql)
    // better-sqlite3 refuses what follows the first statement, but node:sqlite drops it without a word.
    if (prepared.sourceSQL !== undefined && reader.opening(sql.slice(prepared.sourceSQL.length), 1) !== '') {
      throw new UnsupportedError('SQLite takes one statement at a time. Send each by itself.')
    }
    return prepared
  }

  #readCounters(): Counters {
    try {
      if (this.#counters) return this.#counters.all()[0] as Counters
    } catch {
      // node:sqlite drops its statements when it is closed, and can be opened again.
    }
    this.#counters = readObjects(readBigInts(this.database.prepare(COUNTERS)))
    return this.#counters.all()[0] as Counters
  }
}

/** The libraries count nothing for RETURNING, and node:sqlite repeats the last write's count for any other statement. */
function countsBetween(before: Counters, { total, changes, rowid }: Counters): NativeResult {
  return {
    changes: total === before.total ? 0 : Number(changes),
    lastInsertRowid: Number.isSafeInteger(Number(rowid)) ? Number(rowid) : rowid,
  }
}

function onlyCountsChanges(prepared: Prepared, sql: string): boolean {
  if (reader.verb(sql) === 'select') return false
  const columns = prepared.columns()
  return columns.length === 1 && CHANGE_COUNT.test(columns[0]!.name)
}

/** Only node:sqlite can be told to give arrays for every statement. */
function readObjects(prepared: Prepared): Prepared {
  prepared.setReturnArrays?.(false)
  return prepared
}

function readBigInts(prepared: Prepared): Prepared {
  prepared.safeIntegers?.(true)
  prepared.setReadBigInts?.(true)
  return prepared
}

function readArrays(prepared: Prepared): void {
  prepared.raw?.(true)
  prepared.setReturnArrays?.(true)
}

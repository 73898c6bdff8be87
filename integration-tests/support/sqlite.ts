import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { sqliteDriver, type SqlitePool } from '@txscope/sqlite'
import { createTransactionManager, type TransactionManager } from 'txscope'
import { afterAll, beforeEach, vi } from 'vitest'
import { betterSqlite, type SqliteHandle, type SqliteLibrary } from './sqlite-libraries.js'

export { betterSqlite, nodeSqlite, sqliteLibraries } from './sqlite-libraries.js'

type ManagerOptions = Omit<Parameters<typeof createTransactionManager>[0], 'driver'>

interface DatabaseFile {
  folder: string
  path: string
  observer: SqliteHandle
}

export interface SqliteOptions {
  library?: SqliteLibrary
  /** In `'delete'` mode, SQLite's default, a COMMIT waits for readers. */
  journalMode?: 'wal' | 'delete'
}

/**
 * Gives the file, or the `describe` that calls it, an empty database file. Nothing is opened until it is used. A test
 * fails if it leaves a database object from `open()` in a transaction or with a pragma changed.
 */
export function useSqlite({ library = betterSqlite, journalMode = 'wal' }: SqliteOptions = {}): TestSqlite {
  const database = new TestSqlite(library, journalMode)
  beforeEach(({ onTestFinished }) => {
    database.beginTest()
    onTestFinished(() => database.endTest())
  })
  afterAll(() => database.close())
  return database
}

/** A manager on `handle`, or on a new database object. */
export function createSqliteManager(
  database: TestSqlite,
  { handle = database.open(), ...options }: ManagerOptions & { handle?: SqliteHandle } = {},
): TransactionManager<SqlitePool> {
  return createTransactionManager({ ...options, driver: sqliteDriver(handle) })
}

/** What is opened during a test is closed after that test, and anything else after the file. */
export class TestSqlite {
  readonly #library: SqliteLibrary
  readonly #journalMode: string
  /** Each watched object, with its state when it was opened. */
  readonly #watched = new Map<SqliteHandle, string>()
  readonly #blocked = new Set<SqliteHandle>()
  readonly #fileHandles: SqliteHandle[] = []
  #testHandles: SqliteHandle[] | undefined
  #file: DatabaseFile | undefined

  constructor(library: SqliteLibrary, journalMode: string) {
    this.#library = library
    this.#journalMode = journalMode
  }

  get path(): string {
    return this.#created().path
  }

  /** Whether the last BEGIN or COMMIT of an object from `open()` found the database busy. */
  get isBlocked(): boolean {
    return this.#blocked.size > 0
  }

  /** Runs any number of statements on an independent database object, once no scope of this process is writing. */
  async exec(sql: string): Promise<void> {
    // SQLite's own wait would block the event loop, and with it the scope that it waits for.
    while (this.#isWritingHere()) await setTimeout(1)
    this.#created().observer.exec(sql)
  }

  /** Runs one statement on an independent database object, and resolves to the rows. */
  async query<Row = Record<string, unknown>>(sql: string, params: unknown[] = []): Promise<Row[]> {
    const statement = this.#created().observer.prepare(sql)
    if (statement.reader !== false) return statement.all(...params).map((row) => ({ ...row }) as Row)
    statement.run(...params)
    return []
  }

  /** The first column of each row of `query`. */
  async column<Value = unknown>(sql: string, params?: unknown[]): Promise<Value[]> {
    return (await this.query(sql, params)).map((row) => Object.values(row)[0] as Value)
  }

  /** The first column of the first row of `query`. */
  async value<Value = unknown>(sql: string, params?: unknown[]): Promise<Value | undefined> {
    return (await this.column<Value>(sql, params))[0]
  }

  /** A database object for a driver. `setUp` is SQL that is no leak. `made` is one that the test has opened with options. */
  open(setUp = '', made?: SqliteHandle): SqliteHandle {
    const handle = this.connect(made)
    handle.exec(setUp)
    this.#watched.set(handle, stateOf(handle))
    const exec = handle.exec.bind(handle)
    handle.exec = (sql) => {
      if (sql.startsWith('PRAGMA')) return exec(sql)
      this.#blocked.delete(handle)
      try {
        return exec(sql)
      } catch (error) {
        const { code, errcode } = error as { code?: string; errcode?: number }
        if (code === 'SQLITE_BUSY' || errcode === 5) this.#blocked.add(handle)
        throw error
      }
    }
    return handle
  }

  /** A database object to play a rival with; SQLite treats it as another process. What it still holds is no leak. */
  connect(handle: SqliteHandle = this.#library.open(this.path)): SqliteHandle {
    handle.exec('pragma synchronous = off')
    ;(this.#testHandles ?? this.#fileHandles).push(handle)
    return handle
  }

  async untilBlocked(): Promise<void> {
    await vi.waitUntil(() => this.isBlocked, { timeout: 20_000, interval: 2 })
  }

  beginTest(): void {
    this.#testHandles = []
  }

  async endTest(): Promise<void> {
    const leaks = (): string[] =>
      [...this.#watched]
        .filter(([handle, state]) => isOpen(handle) && stateOf(handle) !== state)
        .map(([handle, state]) => `${stateOf(handle)}, but was ${state}`)
    try {
      await vi.waitUntil(() => leaks().length === 0, { timeout: 5_000, interval: 10 })
    } catch {
      throw new Error(`The test leaked:\n- ${leaks().join('\n- ')}`)
    } finally {
      this.#closeAll(this.#testHandles ?? [])
      this.#testHandles = undefined
      this.#blocked.clear()
    }
  }

  close(): void {
    if (!this.#file) return
    this.#closeAll([...this.#fileHandles, this.#file.observer])
    rmSync(this.#file.folder, { recursive: true, force: true })
  }

  #isWritingHere(): boolean {
    return [...this.#watched.keys()].some(
      (handle) => isOpen(handle) && isInTransaction(handle) && pragmaOf(handle, 'query_only') === '0',
    )
  }

  #closeAll(handles: SqliteHandle[]): void {
    for (const handle of handles) {
      this.#watched.delete(handle)
      if (isOpen(handle)) handle.close()
    }
  }

  #created(): DatabaseFile {
    if (this.#file) return this.#file
    const folder = mkdtempSync(join(tmpdir(), 'txscope-sqlite-'))
    const path = join(folder, 'test.db')
    const observer = this.#library.open(path)
    observer.exec(`pragma journal_mode = ${this.#journalMode}; pragma synchronous = off`)
    return (this.#file = { folder, path, observer })
  }
}

function isOpen(handle: SqliteHandle): boolean {
  return handle.isOpen ?? handle.open === true
}

function isInTransaction(handle: SqliteHandle): boolean {
  return (handle.inTransaction ?? handle.isTransaction) === true
}

function pragmaOf(handle: SqliteHandle, name: string): string {
  return String(Object.values(handle.prepare(`pragma ${name}`).all()[0] ?? {})[0])
}

function stateOf(handle: SqliteHandle): string {
  const pragmas = ['busy_timeout', 'query_only', 'defer_foreign_keys'].map(
    (name) => `${name} ${pragmaOf(handle, name)}`,
  )
  return [isInTransaction(handle) ? 'in a transaction' : 'idle', ...pragmas].join(', ')
}

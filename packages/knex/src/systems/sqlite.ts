import { UnsupportedError } from 'txscope'
import { SqlReader, type ManagerEngine, type Session } from 'txscope/driver'
import { rawResultOf, rawRows } from 'txscope/orm'
import type { KnexConnection, KnexQuery } from '../internals.js'
import type { System } from './system.js'

interface Connection extends KnexConnection {
  readonly session: Session
  readonly isInScope: boolean
}

/** What Knex sends before it rebuilds a table. SQLite ignores it in a transaction. */
const FOREIGN_KEYS_OFF = 'PRAGMA foreign_keys = OFF'
const READING_VERBS = new Set(['select', 'values', 'explain', 'pragma'])

/** Knex on `@txscope/sqlite`, with the results of its better-sqlite3 dialect on either library. */
export function sqlite(_pool: unknown, { router, driver }: ManagerEngine): System<Connection> {
  const reader = SqlReader.of(driver.dialect)
  return {
    client: 'better-sqlite3',
    connect: async () => ({ session: await router.checkOut(), isInScope: router.scope() !== undefined }),
    release: ({ session }, destroy) => session.release(destroy),

    async query({ session, isInScope }, query) {
      const { sql, bindings = [], options } = query
      if (!sql) throw new Error('The query is empty')
      if (isInScope && sql === FOREIGN_KEYS_OFF) throw foreignKeysError()
      const raw = typeof options?.safeIntegers === 'boolean'
      const result = await session.execute({ sql, params: bindings.map(bindable), native: raw ? { raw } : undefined })
      const native = rawResultOf(result)
      const { changes, lastInsertRowid } = native
      const rows = raw ? rawRows(native, options.safeIntegers ? keep : withoutBigInt) : result.rows
      const lastID = options?.safeIntegers === true ? BigInt(lastInsertRowid) : lastInsertRowid
      query.response = rows.length > 0 || hasColumns(reader, query) ? rows : { changes, lastInsertRowid: lastID }
      query.context = { lastID, changes }
      return query
    },
  }
}

function bindable(value: unknown): unknown {
  return value instanceof Date || typeof value === 'boolean' ? Number(value) : value
}

function keep(value: unknown): unknown {
  return value
}

/** With `safeIntegers: false` better-sqlite3 gives a number, even where that rounds. */
function withoutBigInt(value: unknown): unknown {
  return typeof value === 'bigint' ? Number(value) : value
}

/** For a statement that gave no rows: whether its result is an empty list, and not a count. */
function hasColumns(reader: SqlReader, { sql }: KnexQuery): boolean {
  const verb = reader.verb(sql)
  if (READING_VERBS.has(verb) || (verb === 'with' && !reader.writes(sql))) return true
  for (const { kind, text } of reader.tokens(sql)) {
    if (kind === 'word' && text === 'returning') return true
  }
  return false
}

function foreignKeysError(): Error {
  return new UnsupportedError(
    'SQLite cannot turn foreign keys off inside a scope, and a table that is rebuilt with them on loses the rows that ' +
      'refer to it. Change the schema outside any scope.',
  )
}

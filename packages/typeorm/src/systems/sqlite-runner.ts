import type { Router, Row, Session } from 'txscope/driver'
import type { QueryRunner } from 'typeorm'

/** What the SQLite driver answers to a `raw` statement. It is absent for transaction control in a scope. */
interface RawResult {
  readonly changes: number
  readonly lastInsertRowid: number | bigint
  readonly columns: readonly { readonly name: string }[]
  readonly values: readonly (readonly unknown[])[]
}

/** As much of a better-sqlite3 statement as TypeORM uses. */
interface Prepared {
  readonly reader: boolean
  all(): Row[]
  run?(): unknown
}

interface Inherited {
  query(...args: unknown[]): Promise<unknown>
  release(): Promise<void>
}

interface Internals {
  splitTablePath(path: string): [database: string | undefined, table: string]
}

const RAW = { raw: true }
const NOTHING: RawResult = { changes: 0, lastInsertRowid: 0, columns: [], values: [] }

/** Makes a runner of TypeORM's better-sqlite3 driver send its statements to the router. */
export function sendThroughRouter(runner: QueryRunner, router: Router): QueryRunner {
  const inherited = Object.getPrototypeOf(runner) as Inherited
  let session: Session | undefined

  return Object.assign(runner, {
    // TypeORM runs a statement synchronously, but awaits its preparation. So the statement runs in that step, and
    // logging, events and errors remain TypeORM's own.
    query(sql: string, params?: unknown[], isStructured?: true): Promise<unknown> {
      const getStmt = (): Promise<Prepared> => runAhead((session ??= router.createSession()), sql, params)
      const view = Object.create(runner, { getStmt: { value: getStmt } }) as QueryRunner
      return inherited.query.call(view, sql, params, isStructured)
    },

    // As in TypeORM, the runner stays usable.
    release(): Promise<void> {
      session?.release()
      session = undefined
      return inherited.release.call(runner)
    },

    beforeMigration: (): Promise<unknown> => runner.query('PRAGMA foreign_keys = OFF'),
    afterMigration: (): Promise<unknown> => runner.query('PRAGMA foreign_keys = ON'),

    loadPragmaRecords(path: string, pragma: string): Promise<unknown> {
      const [database, table] = (runner as unknown as Internals).splitTablePath(path)
      return runner.query(`PRAGMA ${database ? `${quote(database)}.` : ''}${pragma}(${quote(table)})`)
    },
  })
}

async function runAhead(session: Session, sql: string, params: unknown[] | undefined): Promise<Prepared> {
  try {
    const { native } = await session.execute({ sql, params, native: RAW })
    const { columns, values, changes, lastInsertRowid } = (native as RawResult | undefined) ?? NOTHING
    const toRow = (row: readonly unknown[]): Row =>
      Object.fromEntries(columns.map(({ name }, index) => [name, narrow(row[index])]))
    return { reader: columns.length > 0, all: () => values.map(toRow), run: () => ({ changes, lastInsertRowid }) }
  } catch (error) {
    const fail = (): never => {
      throw error
    }
    return { reader: true, all: fail }
  }
}

/** A raw statement gives every integer as a bigint. */
function narrow(value: unknown): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value
}

function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

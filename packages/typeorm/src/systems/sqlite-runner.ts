import type { Router, Row, Session } from 'txscope/driver'
import { narrowInteger, rawResultOf, rawRows } from 'txscope/orm'
import type { QueryRunner } from 'typeorm'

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

/** Makes a runner of TypeORM's better-sqlite3 driver send its statements to the router. */
export function sendThroughRouter(runner: QueryRunner, router: Router): QueryRunner {
  const inherited = Object.getPrototypeOf(runner) as Inherited
  let session: Session | undefined

  return Object.assign(runner, {
    // TypeORM runs a statement synchronously, but awaits its preparation. So the statement runs in that step, and
    // logging, events and errors remain TypeORM's own.
    query(sql: string, params?: unknown[], isStructured?: true): Promise<unknown> {
      function getStmt(): Promise<Prepared> {
        session ??= router.createSession()
        return runAhead(session, sql, params)
      }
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
    const raw = rawResultOf(await session.execute({ sql, params, native: RAW }))
    const { columns, changes, lastInsertRowid } = raw
    return {
      reader: columns.length > 0,
      all: () => rawRows(raw, narrowInteger),
      run: () => ({ changes, lastInsertRowid }),
    }
  } catch (error) {
    const fail = (): never => {
      throw error
    }
    return { reader: true, all: fail }
  }
}

function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

import { loadClient } from '../load-client.js'

const BUSY_TIMEOUT_MS = 2_000

export interface Reader {
  /** Which client this is. They are built with different defaults. */
  client: string
  /** The first column of a statement's first row. */
  value(sql: string): unknown
  close(): void
}

/** What better-sqlite3 and node:sqlite have in common. */
type DatabaseClass = new (
  path: string,
  options: object,
) => { prepare(sql: string): { get(): object | undefined }; close(): void }

/** Opens the file with better-sqlite3 if that is installed, and otherwise with node:sqlite if this Node has it. */
export function openReadOnly(path: string): Reader {
  try {
    return open('better-sqlite3', loadClient('better-sqlite3'), path, { readonly: true })
  } catch (error) {
    const builtIn = process.getBuiltinModule('node:sqlite') as { DatabaseSync: DatabaseClass } | undefined
    if (!builtIn) throw error
    return open('node:sqlite', builtIn.DatabaseSync, path, { readOnly: true })
  }
}

function open(client: string, Database: DatabaseClass, path: string, options: object): Reader {
  const database = new Database(path, options)
  const value = (sql: string): unknown => Object.values(database.prepare(sql).get() ?? {})[0]
  value(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`)
  return { client, value, close: () => database.close() }
}

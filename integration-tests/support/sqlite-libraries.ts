import { createRequire } from 'node:module'
import type { OptionalServer } from '@txscope/local-servers'

/** What the tests use of a database object, in either library. */
export interface SqliteHandle {
  readonly open?: unknown
  readonly isOpen?: boolean
  readonly inTransaction?: boolean
  readonly isTransaction?: boolean
  prepare(sql: string): {
    all(...params: unknown[]): Record<string, unknown>[]
    reader?: boolean
    run(...params: unknown[]): unknown
  }
  exec(sql: string): unknown
  close(): void
}

/** For `describe.skipIf(library.missing)(library.title('…'), …)`. */
export interface SqliteLibrary extends OptionalServer {
  name: string
  open(path: string): SqliteHandle
}

type HandleClass = new (path: string) => SqliteHandle

const require = createRequire(import.meta.url)

const ON_NEWER_NODE = {
  remedy: 'its tests need Node 22.16 or later. Run: npx -p node@22 -- npm test',
  expected: process.versions.node.localeCompare('22.16', 'en', { numeric: true }) >= 0,
}

export const betterSqlite = library('better-sqlite3', () => require('better-sqlite3') as HandleClass, {
  remedy:
    `it is not compiled for Node ${process.versions.node}. ` +
    'Install Python, make and a C++ compiler (apt-get install python3 make g++), and run npm test again.',
  expected: true,
})

/** It comes compiled. */
const betterSqlite13 = library('better-sqlite3 13', () => require('better-sqlite3-13') as HandleClass, ON_NEWER_NODE)

export const nodeSqlite = library(
  'node:sqlite',
  () => (require('node:sqlite') as { DatabaseSync: HandleClass }).DatabaseSync,
  ON_NEWER_NODE,
)

export const sqliteLibraries = [betterSqlite, betterSqlite13, nodeSqlite]

/** A library that is `expected` on this Node and does not load is an error in CI. */
function library(
  name: string,
  load: () => HandleClass,
  { remedy, expected }: { remedy: string; expected: boolean },
): SqliteLibrary {
  const open = (path: string): SqliteHandle => new (load())(path)
  const reason = `${name} is not available: ${remedy}`
  const skipped = { name, open, missing: true, title: (suite: string) => `${suite} (${name}) [skipped: ${reason}]` }
  if (!expected) return skipped
  try {
    open(':memory:').close()
    return { name, open, missing: false, title: (suite) => `${suite} (${name})` }
  } catch (cause) {
    if (process.env.CI && process.env.CI !== 'false') throw new Error(reason, { cause })
    process.stderr.write(`Skipping the tests that need ${name}. ${reason}\n`)
    return skipped
  }
}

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

export const betterSqlite = library('better-sqlite3', () => require('better-sqlite3') as HandleClass, {
  remedy:
    `it is not compiled for Node ${process.versions.node}. ` +
    'Install Python, make and a C++ compiler (apt-get install python3 make g++), and run npm test again.',
  requiredInCi: true,
})

export const nodeSqlite = library(
  'node:sqlite',
  () => (require('node:sqlite') as { DatabaseSync: HandleClass }).DatabaseSync,
  {
    remedy: 'it needs Node 22.16 or later. Run: npx -p node@22 -- npm test',
    requiredInCi: process.versions.node.localeCompare('22.16', 'en', { numeric: true }) >= 0,
  },
)

export const sqliteLibraries = [betterSqlite, nodeSqlite]

function library(
  name: string,
  load: () => HandleClass,
  { remedy, requiredInCi }: { remedy: string; requiredInCi: boolean },
): SqliteLibrary {
  const open = (path: string): SqliteHandle => new (load())(path)
  const reason = `${name} does not load: ${remedy}`
  try {
    const probe = open(':memory:')
    const usable = (probe.inTransaction ?? probe.isTransaction) !== undefined
    probe.close()
    if (!usable) throw new Error(`This ${name} cannot tell whether it is in a transaction.`)
    return { name, open, missing: false, title: (suite) => `${suite} (${name})` }
  } catch (cause) {
    if (requiredInCi && process.env.CI && process.env.CI !== 'false') throw new Error(reason, { cause })
    if (requiredInCi) process.stderr.write(`Skipping the tests that need ${name}. ${reason}\n`)
    return { name, open, missing: true, title: (suite) => `${suite} (${name}) [skipped: ${reason}]` }
  }
}

import { existsSync } from 'node:fs'
import { unescape } from 'node:querystring'

/** The database to look at. */
export type Target = { kind: 'postgres' | 'mysql'; url: string } | { kind: 'sqlite'; path: string }

const EXPECTED = 'Give postgres://user:password@host/database, mysql://… or the path of an SQLite file.'

/** Reads a URL as ORMs and hosting services spell it. Its errors repeat nothing that may be a password. */
export function parseTarget(input = ''): Target {
  // Some readers of .env files leave the quotes on.
  const text = input.trim().replace(/^(["'])(.*)\1$/, '$2')
  if (!text) throw new Error('No database was named. Give its URL, or set DATABASE_URL. See --help.')

  const [, scheme = '', rest = ''] = /^(?:jdbc:)?([a-z\d]+)(?:\+\w+)?:(.*)$/is.exec(text) ?? []
  if (/^postgres(ql)?$/i.test(scheme)) return { kind: 'postgres', url: checked(`postgres:${rest}`) }
  if (/^(mysql2?|mariadb)$/i.test(scheme)) return { kind: 'mysql', url: checked(`mysql:${rest}`) }
  if (/^(sqlite3?|file)$/i.test(scheme)) return { kind: 'sqlite', path: pathOf(rest) }
  if (existsSync(text) || /^[^:@=]*\.(db|sqlite)3?$/i.test(text)) return { kind: 'sqlite', path: text }
  throw new Error(`That is neither a database URL nor a file. ${EXPECTED}`)
}

function checked(text: string): string {
  // With a socket in its query, a URL has a user but no host.
  const url = URL.parse(text) ?? URL.parse(text.replace('@/', '@localhost/'))
  // A / ? or # in a password ends the host early, and a part of the password would be taken for the port.
  if (!url || url.hash || url.pathname.includes('@') || (!url.pathname && !url.username && url.search.includes('@'))) {
    throw new Error('The URL is malformed. Check its port, and write / ? # in a password as %2F %3F %23.')
  }
  if (!url.href.startsWith(`${url.protocol}//`)) throw new Error(`The URL lacks its two slashes. ${EXPECTED}`)
  return text
}

function pathOf(afterScheme: string): string {
  const path = afterScheme.replace(/^\/\//, '').replace(/\?.*$/s, '')
  if (/^\/?(:memory:)?$/.test(path)) throw new Error('Only its own process can see a database in memory. Name a file.')
  return existsSync(path) ? path : unescape(path)
}

import type { Syntax } from 'txscope/driver'
import { syntaxFor, versionNumber } from '../syntax.js'
import type { Link } from './link.js'

/** What was read from one connection's variables. */
interface Learnt {
  readonly version: number
  readonly isMariadb: boolean
  ansiQuotes: boolean
  /** The last answer of `syntaxOf`, and the modes that it holds for. */
  last?: { readonly syntax: Syntax; readonly ansiQuotes: boolean; readonly backslashEscapes: boolean }
}

const STATUS_NO_BACKSLASH_ESCAPES = 0x200
/** Only MariaDB sets this flag. */
const STATUS_ANSI_QUOTES = 0x8000

const learnt = new WeakMap<object, Learnt>()

/** How the server reads the next text of a mysql2 connection; `undefined` for a connection whose profile has not been read. */
export function syntaxOf(native: unknown): Syntax | undefined {
  const known = learnt.get(native as object)
  if (!known) return undefined
  // Every answer carries the status flags, so they are current whoever has changed sql_mode.
  const { serverStatus } = native as Link['native']
  const { version, isMariadb, last } = known
  const ansiQuotes = isMariadb ? (serverStatus & STATUS_ANSI_QUOTES) !== 0 : known.ansiQuotes
  const backslashEscapes = hasBackslashEscapes(native)
  if (last?.ansiQuotes === ansiQuotes && last.backslashEscapes === backslashEscapes) return last.syntax
  const syntax = syntaxFor({ version, isMariadb, ansiQuotes, backslashEscapes })
  known.last = { syntax, ansiQuotes, backslashEscapes }
  return syntax
}

/** Whether the server treats a backslash in a string as an escape, as of its last answer on this mysql2 connection. */
export function hasBackslashEscapes(native: unknown): boolean {
  return ((native as Link['native']).serverStatus & STATUS_NO_BACKSLASH_ESCAPES) === 0
}

export function learnSyntax({ native }: Link, server: { version: string; isMariadb: boolean }, sqlMode: unknown): void {
  const { version, isMariadb } = server
  learnt.set(native, { version: versionNumber(version), isMariadb, ansiQuotes: hasAnsiQuotes(sqlMode) })
}

/** For when `sql_mode` may have been set. MySQL has to be asked, because its status leaves out ANSI_QUOTES. */
export async function relearnSyntax(link: Link): Promise<void> {
  const known = learnt.get(link.native)
  if (!known || known.isMariadb) return
  const [row] = await link.read<{ mode: unknown }>('SELECT @@SESSION.sql_mode AS mode LIMIT 1')
  known.ansiQuotes = hasAnsiQuotes(row?.mode)
}

function hasAnsiQuotes(sqlMode: unknown): boolean {
  return String(sqlMode).split(',').includes('ANSI_QUOTES')
}

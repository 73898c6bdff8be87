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
/** MariaDB's alone. */
const STATUS_ANSI_QUOTES = 0x8000

const learnt = new WeakMap<object, Learnt>()

/** How the server reads the next text of a mysql2 connection; `undefined` for anything that has not been greeted. */
export function syntaxOf(native: unknown): Syntax | undefined {
  const known = learnt.get(native as object)
  if (!known) return undefined
  // Every answer carries the status, so it follows whoever changes the mode.
  const { serverStatus } = native as Link['native']
  const { version, isMariadb, last } = known
  const ansiQuotes = isMariadb ? (serverStatus & STATUS_ANSI_QUOTES) !== 0 : known.ansiQuotes
  const backslashEscapes = (serverStatus & STATUS_NO_BACKSLASH_ESCAPES) === 0
  if (last?.ansiQuotes === ansiQuotes && last.backslashEscapes === backslashEscapes) return last.syntax
  const syntax = syntaxFor({ version, isMariadb, ansiQuotes, backslashEscapes })
  known.last = { syntax, ansiQuotes, backslashEscapes }
  return syntax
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

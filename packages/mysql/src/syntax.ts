import type { Syntax } from 'txscope/driver'

/** What decides how a server reads text. */
export interface SyntaxFacts {
  /** As `versionNumber` gives it. */
  readonly version: number
  readonly isMariadb: boolean
  readonly ansiQuotes: boolean
  readonly backslashEscapes: boolean
}

/** MariaDB parted from MySQL before 5.7, and runs no comment that is meant for that or a later MySQL. */
const FIRST_MYSQL_ONLY = 5_07_00
const LAST_MYSQL_ONLY = 9_99_99

/** How a server reads text. Without `server`: under the default `sql_mode`, and sure only of what all servers share. */
export function syntaxFor(server?: SyntaxFacts): Syntax {
  return {
    stringQuotes: server?.ansiQuotes ? "'" : `'"`,
    nameQuotes: server?.ansiQuotes ? '`"' : '`',
    backslashEscapes: server?.backslashEscapes ?? true,
    hashComments: true,
    bodyOpener: 'begin',
    codeMarks: server?.isMariadb === false ? ['!'] : ['!', 'M!'],
    runsComment(mark, version = 0): boolean | undefined {
      if (mark === '!' && version < FIRST_MYSQL_ONLY) return true
      if (!server) return undefined
      if (server.isMariadb && mark === '!' && version <= LAST_MYSQL_ONLY) return false
      return version <= server.version
    },
  }
}

/** A version as comments spell it: 10.11.6-MariaDB is 101106. */
export function versionNumber(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.', 3).map((part) => Number.parseInt(part, 10))
  return major * 10_000 + minor * 100 + patch
}

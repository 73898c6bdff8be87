const MAX_LENGTH = 200
const SENSITIVE = /pass(word|wd|phrase)|pwd|identified|secret|token|credential|crypt|:\/\//i
const LITERAL = /'|\$\w*\$/

/**
 * A statement on one short line. One that speaks of a secret is cut there or at its first literal, whichever comes
 * first: that needs no parser, and so holds for any dialect and for text that the server has truncated.
 */
export function excerpt(statement: string | null, ownPassword?: string): string | null {
  if (!statement) return null
  const word = SENSITIVE.exec(statement)
  const cuts = [
    word ? word.index + word[0].length : -1,
    word ? statement.search(LITERAL) : -1,
    ownPassword && ownPassword.length > 3 ? statement.indexOf(ownPassword) : -1,
  ].filter((index) => index >= 0)
  const shown = statement
    .slice(0, Math.min(statement.length, ...cuts))
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
  if (shown.length > MAX_LENGTH) return `${[...shown].slice(0, MAX_LENGTH).join('')}…`
  return cuts.length > 0 ? `${shown} [hidden]` : shown
}

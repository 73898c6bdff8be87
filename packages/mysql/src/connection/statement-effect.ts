/**
 * What a statement can do to the transaction that it runs in.
 *
 * - `plain`: it cannot commit.
 * - `savepoint`: it makes, releases or goes back to a savepoint, and reads nothing.
 * - `commits`: it is DDL or the like, before which the server commits.
 * - `opaque`: its text does not tell, as with CALL or several statements in one; or it is COMMIT or ROLLBACK itself.
 */
export type Effect = 'plain' | 'savepoint' | 'commits' | 'opaque'

/** Space and comments, but not the comments whose content the server runs. */
const GAP = /\s+|(?:#|--(?=\s|$))[^\n]*|\/\*(?!M?!)[^]*?\*\//y
const WORD = /[\w$]+|\S/y
const MAX_WORDS = 5

const EFFECTS: readonly (readonly [Effect, RegExp])[] = [
  ['plain', /^(?:select|insert|update|delete|replace|with|values|table|show|describe|desc|explain|do|\() /],
  ['plain', /^(?:create|create or replace|drop) temporary table /],
  ['savepoint', /^(?:savepoint|release savepoint|rollback to|rollback work to) /],
  ['opaque', /^(?:begin not atomic|drop prepare) /],
  [
    'commits',
    /^(?:create|alter|drop|rename|truncate|grant|revoke|lock|begin|start|flush|optimize|repair|check|install|uninstall|analyze (?:local |no_write_to_binlog )?tables?|set password) /,
  ],
]

/** The first few words and signs of a statement, in lower case, each followed by one space. */
export function openingOf(sql: string): string {
  let opening = ''
  for (let position = 0, words = 0; position < sql.length && words < MAX_WORDS;) {
    GAP.lastIndex = WORD.lastIndex = position
    if (GAP.test(sql)) {
      position = GAP.lastIndex
    } else {
      opening += `${WORD.exec(sql)?.[0].toLowerCase()} `
      position = WORD.lastIndex
      words++
    }
  }
  return opening
}

/** `maySplit` says that the connection takes several statements at once. A semicolon in a string errs on the safe side. */
export function effectOf(sql: string, maySplit: boolean): Effect {
  const opening = openingOf(sql)
  const effect = EFFECTS.find(([, pattern]) => pattern.test(opening))?.[0] ?? effectOfRest(opening, sql)
  return effect !== 'commits' && maySplit && /;\s*\S/.test(sql) ? 'opaque' : effect
}

function effectOfRest(opening: string, sql: string): Effect {
  const isAssignment = /^set (?!statement |default role |resource group )/.test(opening) && !/autocommit/i.test(sql)
  return isAssignment ? 'plain' : 'opaque'
}

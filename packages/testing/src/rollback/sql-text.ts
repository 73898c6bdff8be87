/** What a statement does to the transaction that it is in. */
export type Control = 'begin' | 'set transaction' | 'commit' | 'rollback' | 'savepoint' | 'unsupported'

/** Comments, quoted names and strings. MySQL runs what is in a comment that starts with `!`. */
const INERT: Record<string, RegExp> = {
  postgresql: /--.*|\/\*[^]*?\*\/|\be'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|(?<![\w$])(\$(?:[a-z_]\w*)?\$)[^]*?\1/gi,
  mysql: /(?:#|--\s).*|\/\*(?!M?!)[^]*?\*\/|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|`[^`]*`/g,
  sqlite: /--.*|\/\*[^]*?\*\/|'[^']*'|"[^"]*"|`[^`]*`/g,
}

/** The body of a trigger or function, whose END ends no transaction. */
const BODY = /\b(?:create [^;]*\b(?:trigger|function|procedure)\b[^;]*\bbegin|begin not atomic)\b[^]*?; ?end\b/g

const CONTROLS: readonly (readonly [RegExp, Control])[] = [
  [/^(?:savepoint|release|rollback (?:work |transaction )?to)\b/, 'savepoint'],
  [
    /^(?:(?:prepare transaction|commit prepared|rollback prepared|xa)\b|(?:commit|end|rollback|abort)\b.* and chain)/,
    'unsupported',
  ],
  [/^(?:begin|start transaction)\b/, 'begin'],
  [/^set transaction\b/, 'set transaction'],
  [/^(?:commit|end)\b/, 'commit'],
  [/^(?:rollback|abort)\b/, 'rollback'],
]

const SET_LOCAL = /\bset\s+local\s+(time\s+zone|(?:"[^"]+"|[\w.$])+)/gi
const SET_CONFIG = /\bset_config\s*\(\s*(?:'([^']+)'|\$(\d+))/gi

/** One entry for each statement in `sql`; `undefined` for one that is no transaction control. */
export function controlsIn(sql: string, system: string): (Control | undefined)[] {
  const bare = sql.replace(INERT[system] as RegExp, (text) => (/^[-/#]/.test(text) ? ' ' : ' _ '))
  const statements = bare.toLowerCase().replace(/\s+/g, ' ').replace(BODY, '_').split(';')
  return statements
    .map((statement) => statement.trim())
    .filter(Boolean)
    .map((statement) => CONTROLS.find(([pattern]) => pattern.test(statement))?.[1])
}

/** The PostgreSQL settings that a statement is seen to change for its transaction. */
export function settingsIn(sql: string, params: readonly unknown[] = []): string[] {
  const local = [...sql.matchAll(SET_LOCAL)].map(([, name = '']) => name.replace(/["\s]/g, ''))
  const configured = [...sql.matchAll(SET_CONFIG)].map(([, name, position]) => name ?? params[Number(position) - 1])
  return [...local, ...configured].filter((name) => typeof name === 'string').map((name) => name.toLowerCase())
}

import { UnsupportedError } from 'txscope'
import type { LocalSettings, SqlReader, Statement, Token } from 'txscope/driver'
import { quoteLiteral, quoteName } from './quote.js'
import { isNameList, settingSql } from './setting.js'

/** Only a text that matches this is read token by token. */
const MAY_SET = /set_config|(?:^|[;/\n])\s*(?:re)?set\b/i

/** The settings behind the forms of SET that have words of their own, by their first word. */
const SPELLED_OUT = new Map([
  ['time', ['timezone']],
  ['schema', ['search_path']],
  ['names', ['client_encoding']],
  ['xml', ['xmloption']],
  ['authorization', ['role', 'session_authorization']],
])

/** The transaction's own modes end with its savepoint, or cannot be changed at all. */
const TRANSACTION_MODE = /^transaction(?:_isolation|_read_only|_deferrable)?$/
/** What follows SET or RESET without being one setting's name. */
const NO_NAME = new Set(['all', 'constraints', 'characteristics'])
const FALSE = /^(?:f|false|n|no|off|0)$/i

/** Deferred triggers of the user's, on tables that the connection has changed of late. */
const DEFERRED_TRIGGERS =
  'SELECT 1 FROM pg_catalog.pg_trigger WHERE tginitdeferred AND NOT tgisinternal AND ' +
  'pg_stat_get_xact_tuples_inserted(tgrelid) + pg_stat_get_xact_tuples_updated(tgrelid) + ' +
  'pg_stat_get_xact_tuples_deleted(tgrelid) > 0 LIMIT 1'

/**
 * Finds, reads and writes the settings that `SET`, `RESET` and `set_config()` change. Local or not, each changes what
 * later statements see. `readerOf` gives the reader for a connection's syntax.
 */
export function localSettings(
  readerOf: (connection: Parameters<LocalSettings['namesIn']>[1]) => SqlReader,
): LocalSettings {
  return {
    namesIn: (statement, connection) => (MAY_SET.test(statement.sql) ? namesIn(readerOf(connection), statement) : []),
    // SHOW takes no snapshot, but fails for a custom setting that the connection has never had.
    read: (name) => ({
      sql: name.includes('.') ? `SELECT current_setting(${quoteLiteral(name)}, true)` : `SHOW ${quoteName([name])}`,
      native: { rowMode: 'array', types: { getTypeParser: () => String } },
    }),
    valueIn: ({ rows }) => (rows[0] as unknown as (string | null)[] | undefined)?.[0] ?? '',
    write: (name, value) => ({
      sql: isNameList(name)
        ? settingSql(name, value)
        : `SET LOCAL ${quoteName(name.split('.'))} = ${quoteLiteral(value)}`,
    }),
    // Sequelize sets the time zone around each statement, which is not worth a look.
    deferredWork: (names) =>
      names.some((name) => name !== 'timezone') ? { sql: DEFERRED_TRIGGERS, isInternal: true } : undefined,
  }
}

function namesIn(reader: SqlReader, { sql, params = [] }: Statement): string[] {
  const tokens = [...reader.tokens(sql)]
  const names = tokens.flatMap(({ kind, text }, index): string[] => {
    const next = tokens[index + 1]
    const startsStatement = index === 0 || isSign(tokens[index - 1], ';')
    if (kind === 'word' && (text === 'set' || text === 'reset') && startsStatement) return namesAt(tokens, index + 1)
    if (kind === 'string' || text !== 'set_config' || !isSign(next, '(')) return []
    const [name = [], , isLocal = []] = argumentsAt(tokens, index + 2)
    const known = constantOf(name, params, 'text only')
    if (known !== undefined) return [known]
    return FALSE.test(constantOf(isLocal, params) ?? '') ? [] : refuseComputedName()
  })
  return names.map((name) => name.toLowerCase()).filter((name) => !TRANSACTION_MODE.test(name))
}

function namesAt(tokens: readonly Token[], start: number): string[] {
  const first = tokens[start]
  if (!first || (first.kind !== 'word' && first.kind !== 'name')) return []
  const isPrefix = first.kind === 'word' && (first.text === 'local' || first.text === 'session')
  if (isPrefix && !isSign(tokens[start + 1], '.')) return namesAt(tokens, start + 1)
  let name = first.text
  for (let index = start + 1; isSign(tokens[index], '.'); index += 2) name += `.${tokens[index + 1]?.text ?? ''}`
  return NO_NAME.has(name) ? [] : (SPELLED_OUT.get(name) ?? [name])
}

/** The tokens of each argument of the call whose first argument is at `start`. */
function argumentsAt(tokens: readonly Token[], start: number): Token[][] {
  const found: Token[][] = [[]]
  let depth = 0
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token
    if (isSign(token, '(')) depth++
    if (isSign(token, ')')) depth--
    if (depth < 0) break
    if (isSign(token, ',') && depth === 0) found.push([])
    else found.at(-1)?.push(token)
  }
  return found
}

/** The value of an argument that is one literal or parameter, cast or not. */
function constantOf(tokens: readonly Token[], params: readonly unknown[], only?: 'text only'): string | undefined {
  const token = withoutCast(tokens)
  if (token?.kind === 'string') return token.text
  if (token?.kind !== 'word') return undefined
  if (!token.text.startsWith('$')) return only ? undefined : token.text
  const value = params[Number(token.text.slice(1)) - 1]
  return typeof value === 'string' || typeof value === 'boolean' ? String(value) : undefined
}

/** The token `x` of `x`, `x::type` or `CAST(x AS type)`; `undefined` for any other expression. */
function withoutCast(tokens: readonly Token[]): Token | undefined {
  const shape = tokens.map(shapeOf).join('')
  if (shape === 'C(vvv)') return tokens[2]
  return shape === 'v' || shape === 'v::v' ? tokens[0] : undefined
}

function shapeOf({ kind, text }: Token): string {
  if (kind === 'sign') return text
  return kind === 'word' && text === 'cast' ? 'C' : 'v'
}

function isSign(token: Token | undefined, sign: string): boolean {
  return token?.kind === 'sign' && token.text === sign
}

function refuseComputedName(): never {
  throw new UnsupportedError(
    "Inside a scope, a local setting of an ORM's own transaction must end with it, and this set_config() computes the " +
      "setting's name. Pass the name as a string or a parameter, or give the scope settings.",
  )
}

import { UnsupportedError } from 'txscope'
import type { KeyColumn, KeyForm, Query } from './dialect.js'
import { textOf } from './text-of.js'

// A key's text starts with a letter, so that it is never empty and no decoder takes it for a number, a date or JSON.

/** The types whose text may not read back the same: `extra_float_digits` rounds it, and a zone's name may be another's too. */
const SEND_FUNCTIONS = new Set(['float4send', 'float8send', 'timestamptz_send'])

/** A column of a result, as mysql2 describes it. The numbers below are the protocol's. */
interface MysqlField {
  readonly columnType: number
  readonly characterSet: number
}

const MYSQL_FLOATS = new Set([4, 5])
const MYSQL_EXACT_NUMBERS = new Set([0, 1, 2, 3, 8, 9, 16, 246])
const MYSQL_STRINGS = new Set([15, 249, 250, 251, 252, 253, 254])
const MYSQL_BINARY = 63
const MYSQL_NO_SUCH_COLUMN = 1054

/** A parameter takes the column's type, and pg sends a Buffer as that type's binary form. */
export async function postgresqlKeyForm(query: Query, column: KeyColumn): Promise<KeyForm | undefined> {
  const { rows } = await query(
    'SELECT typsend::text AS send FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type ON pg_type.oid = atttypid ' +
      'WHERE attrelid = ?::text::regclass AND attname = ?',
    [column.quotedTable, column.name],
  )
  if (!rows[0]) return undefined
  const send = textOf(rows[0].send)
  if (!SEND_FUNCTIONS.has(send)) {
    return { select: `'k' || ${column.quoted}::text`, toSql: (text, bind) => bind(text.slice(1)) }
  }
  return {
    select: `'k' || encode(${send}(${column.quoted}), 'hex')`,
    toSql: (text, bind) => bind(Buffer.from(text.slice(1), 'hex')),
  }
}

/** A key goes back as a literal of its own kind. MySQL would compare a string with a number as two doubles. */
export async function mysqlKeyForm(query: Query, column: KeyColumn): Promise<KeyForm | undefined> {
  const { quoted } = column
  const field = await describeMysqlColumn(query, column)
  if (!field) return undefined
  // The text of a FLOAT has six digits, and that of the same value as a double has all.
  if (MYSQL_FLOATS.has(field.columnType)) return asNumber(`${quoted} + 0e0`)
  if (MYSQL_EXACT_NUMBERS.has(field.columnType)) return asNumber(`${quoted} + 0`)
  if (MYSQL_STRINGS.has(field.columnType) && field.characterSet === MYSQL_BINARY) return asBytes(quoted, '')
  return asBytes(`CONVERT(${quoted} USING utf8mb4)`, '_utf8mb4 ')
}

/** On MySQL, SHOW COLUMNS would fix the scope's snapshot before its row is claimed. */
async function describeMysqlColumn(query: Query, { quoted, quotedTable }: KeyColumn): Promise<MysqlField | undefined> {
  try {
    const { native } = await query(`SELECT ${quoted} FROM ${quotedTable} LIMIT 0`)
    return (native as [rows: unknown, fields: MysqlField[]])[1][0]
  } catch (error) {
    if ((error as { errno?: unknown }).errno === MYSQL_NO_SUCH_COLUMN) return undefined
    throw error
  }
}

function asNumber(expression: string): KeyForm {
  return { select: `CONCAT('k', ${expression})`, toSql: (text) => checked(text, /^-?[\d.]+(e[-+]?\d+)?$/i) }
}

function asBytes(expression: string, introducer: string): KeyForm {
  return {
    select: `CONCAT('k', HEX(${expression}))`,
    toSql: (text) => `${introducer}X'${checked(text, /^[\da-f]*$/i)}'`,
  }
}

/** Checks a key's text before it goes into SQL, because an older driver lets the pool's `typeCast` change it. */
function checked(text: string, shape: RegExp): string {
  const content = text.slice(1)
  if (shape.test(content)) return content
  throw new UnsupportedError("The pool's typeCast has changed the column txscope_own_key. Return next() for it.")
}

/** In SQLite each value has a type of its own, so a key's text starts with the initial of that type. */
export async function sqliteKeyForm(query: Query, { name, quoted, table }: KeyColumn): Promise<KeyForm | undefined> {
  const { rows } = await query('SELECT name FROM pragma_table_xinfo(?, ?)', [table.at(-1), table.at(-2) ?? null])
  if (!rows.some((row) => textOf(row.name).toLowerCase() === name.toLowerCase())) return undefined
  return {
    select:
      `CASE typeof(${quoted}) WHEN 'integer' THEN 'i' || ${quoted} WHEN 'real' THEN 'r' || printf('%!.20e', ${quoted}) ` +
      `WHEN 'text' THEN 't' || ${quoted} WHEN 'blob' THEN 'b' || hex(${quoted}) END`,
    toSql: (text, bind) => bind(sqliteValueOf(text)),
  }
}

function sqliteValueOf(text: string): unknown {
  const content = text.slice(1)
  switch (text[0]) {
    case 'i':
      return BigInt(content)
    case 'r':
      return Number(content.replace('Inf', 'Infinity'))
    case 'b':
      return Buffer.from(content, 'hex')
    default:
      return content
  }
}

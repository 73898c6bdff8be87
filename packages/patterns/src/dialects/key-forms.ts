import { UnsupportedError } from 'txscope'
import type { KeyColumn, KeyForm, Query } from './dialect.js'
import { textOf } from './text-of.js'

// A key's text starts with a letter, so that it is never empty and no decoder takes it for a number, a date or JSON.

/** The types whose text may not read back the same: `extra_float_digits` rounds it, and a zone's name may be another's too. */
const SEND_FUNCTIONS = new Set(['float4send', 'float8send', 'timestamptz_send'])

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
  const { name, quoted, quotedTable } = column
  const { rows } = await query(`SHOW COLUMNS FROM ${quotedTable}`)
  const found = rows.find(({ Field }) => textOf(Field).toLowerCase() === name.toLowerCase())
  if (!found) return undefined
  const type = textOf(found.Type)
  // The text of a FLOAT has six digits, and that of the same value as a double has all.
  if (/^(float|double)\b/.test(type)) return asNumber(`${quoted} + 0e0`)
  if (/^((tiny|small|medium|big)?int|decimal|bit)\b/.test(type)) return asNumber(`${quoted} + 0`)
  if (/^(\w*binary|\w*blob)\b/.test(type)) return asBytes(quoted, '')
  return asBytes(`CONVERT(${quoted} USING utf8mb4)`, '_utf8mb4 ')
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

/** For text that goes into SQL, and that an older driver lets the pool's `typeCast` see. */
function checked(text: string, shape: RegExp): string {
  const content = text.slice(1)
  if (shape.test(content)) return content
  throw new UnsupportedError("The pool's typeCast has changed the column txscope_own_key. Return next() for it.")
}

/** Each value has a type of its own here, and the text starts with its initial. */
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

import type { Row } from 'txscope/driver'

/** The names that Sequelize makes its own errors from, by the numbers that node:sqlite reports. */
const CODES: Readonly<Record<number, string>> = {
  5: 'SQLITE_BUSY',
  787: 'SQLITE_CONSTRAINT_FOREIGNKEY',
  1555: 'SQLITE_CONSTRAINT_PRIMARYKEY',
  1811: 'SQLITE_CONSTRAINT_TRIGGER',
  2067: 'SQLITE_CONSTRAINT_UNIQUE',
}

/** Sequelize passes a list, or an object whose keys start with `$`. The driver's libraries want the keys without it. */
export function toParams(params: unknown): unknown[] {
  if (Array.isArray(params)) return params.map(toParam)
  const named = Object.entries(params ?? {}).map(([name, value]) => [name.slice(1), toParam(value)])
  return named.length === 0 ? [] : [Object.fromEntries(named)]
}

/** As sqlite3 binds it. The driver's libraries bind any number as a float, which a text column would store as `1.0`. */
export function toParam(value: unknown): unknown {
  if (value instanceof Date) return value.getTime()
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return BigInt(value as boolean | number)
  return value ?? null
}

/** A plain object, with a `Buffer` for a blob. node:sqlite gives neither. */
export function toRow(row: Row): Row {
  const plain = { ...row }
  for (const [name, value] of Object.entries(plain)) {
    if (value instanceof Uint8Array) plain[name] = Buffer.from(value.buffer, value.byteOffset, value.byteLength)
  }
  return plain
}

export function toError(error: unknown): unknown {
  const { errcode = 0, message } = (error ?? {}) as { errcode?: number; message?: string }
  const code = CODES[errcode]
  return code ? Object.assign(new Error(message, { cause: error }), { code }) : error
}

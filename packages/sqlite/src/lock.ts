import { quoteTable, type LockedRow, type LockStep, type Row, type RowLockStep, type Send } from 'txscope/driver'
import { checkLock } from './check.js'
import { dialect } from './dialect.js'
import { Directive } from './directive.js'

/** Half of what SQLite allows by default. */
const MAX_PARAMETERS = 16_000
const POSITION = 'txscope:position'
const STORED_KEY = 'txscope:key'

/**
 * A writer holds the whole database from BEGIN IMMEDIATE on, which covers every row, table and name. So a lock only
 * has to make sure that BEGIN has been sent, and to read its rows.
 */
export async function lock(step: LockStep, send: Send): Promise<readonly LockedRow[]> {
  checkLock(step)
  if (step.kind === 'row') return readRows(step, send)
  const sql = step.kind === 'table' ? `SELECT 1 FROM ${quoteTable(dialect, step.table)} LIMIT 0` : 'SELECT 1'
  await send({ sql, native: new Directive({ lock: step.wait }) })
  return []
}

async function readRows(step: RowLockStep, send: Send): Promise<LockedRow[]> {
  const found = new Map<string, { row: Row; positions: number[] }>()
  const keysAtOnce = Math.floor(MAX_PARAMETERS / step.columns.length)
  for (let first = 0; first < step.keys.length; first += keysAtOnce) {
    const keys = step.keys.slice(first, first + keysAtOnce)
    const { rows } = await send({
      sql: selectRows(step, keys.length),
      params: keys.flat().map(asInteger),
      native: new Directive({ lock: step.wait, byName: true }),
    })
    // Not every table has a rowid. So a row is known by its stored key, and by how many rows had that key before it.
    const counts = new Map<string, number>()
    for (const { [POSITION]: index, [STORED_KEY]: storedKey, ...row } of rows) {
      const position = first + Number(index)
      const match = `${position} ${String(storedKey)}`
      const count = counts.get(match) ?? 0
      counts.set(match, count + 1)
      const identity = `${count} ${String(storedKey)}`
      const entry = found.get(identity) ?? { row, positions: [] }
      entry.positions.push(position)
      found.set(identity, entry)
    }
  }
  return [...found.values()]
}

/** The unary plus has a key compared as a parameter would be: by the column's type and collation. */
function selectRows({ table, columns }: RowLockStep, keyCount: number): string {
  const names = columns.map((column) => `t.${dialect.quote(column)}`)
  const tuples = Array.from({ length: keyCount }, (_, index) => `(${index}${', ?'.repeat(columns.length)})`)
  const storedKey = names.map((name) => `typeof(${name}) || hex(${name})`).join(` || ',' || `)
  return (
    `SELECT t.*, k.column1 AS \`${POSITION}\`, ${storedKey} AS \`${STORED_KEY}\` ` +
    `FROM (VALUES ${tuples.join(', ')}) AS k CROSS JOIN ${quoteTable(dialect, table)} AS t ` +
    `ON ${names.map((name, index) => `${name} = +k.column${index + 2}`).join(' AND ')}`
  )
}

/** Both libraries bind a number as a float, which a text column would compare as '7.0'. */
function asInteger(value: unknown): unknown {
  return Number.isSafeInteger(value) ? BigInt(value as number) : value
}

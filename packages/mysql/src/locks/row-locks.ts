import type { LockedRow, Row, RowLockStep, Send } from 'txscope/driver'
import { runRoutine, type RoutineContext } from '../connection/routine.js'
import { quote } from '../dialect.js'
import { Errno, errnoOf } from '../errno.js'
import { announceLocks, primaryKeyOnGalera } from './galera.js'
import { identitySql, matchesSql, rowLockSql, type Query } from './row-lock-sql.js'
import type { Indexes, TableIndexes } from './table-indexes.js'

/** Each row is compared with each key of its statement, so the work grows with the square of this. */
const KEYS_PER_STATEMENT = 100

/** Locks rows, and asks the database which keys each row answers to: `'A'` may equal `'a'`, and `'09'` may equal 9. */
export function takeRowLocks(step: RowLockStep, tables: TableIndexes, send: Send): Promise<LockedRow[]> {
  const table = step.table.map(quote).join('.')
  const shown = `SELECT * FROM ${table} WHERE (${step.columns.map(quote).join(', ')}) IN (…) FOR UPDATE`
  return runRoutine(send, shown, async (context) => {
    try {
      return await lockRows(step, await tables.of(table, context.link), context)
    } catch (error) {
      if (errnoOf(error) !== Errno.noSuchIndex) throw error
      tables.forget(table)
      return lockRows(step, await tables.of(table, context.link), context)
    }
  })
}

async function lockRows(step: RowLockStep, indexes: Indexes, { link, server }: RoutineContext): Promise<LockedRow[]> {
  const primaryKey = server.isGalera ? primaryKeyOnGalera(step, indexes) : undefined
  const lock = async (keys: RowLockStep['keys'], select: Query): Promise<Row[]> => {
    const { sql, params } = rowLockSql(step, keys, select, indexes, server)
    return (await link.query(sql, params))[0] as Row[]
  }

  // Only one statement takes them all in the database's order. The later ones find their rows locked already.
  if (step.keys.length > KEYS_PER_STATEMENT) await lock(step.keys, { sql: '1', params: [] })

  const byKey = new Map<string, { from: number; rows: Row[]; positions: number[] }>()
  const announced: string[] = []
  for (let from = 0; from < step.keys.length; from += KEYS_PER_STATEMENT) {
    const keys = step.keys.slice(from, from + KEYS_PER_STATEMENT)
    const matches = matchesSql(step, keys)
    const primary = primaryKey ? `, ${identitySql(primaryKey)} AS txscope_primary` : ''
    const sql = `*, ${matches.sql} AS txscope_matches, ${identitySql(step.columns)} AS txscope_key${primary}`
    for (const { txscope_matches, txscope_key, txscope_primary, ...row } of await lock(keys, { ...matches, sql })) {
      // Rows share a key where it is not unique, and a row comes again where a later statement has its key again.
      const group = byKey.get(String(txscope_key)) ?? { from, rows: [], positions: [] }
      byKey.set(String(txscope_key), group)
      if (group.from === from) group.rows.push(row)
      if ((group.positions.at(-1) ?? -1) < from) group.positions.push(...positionsIn(String(txscope_matches), from))
      if (primaryKey) announced.push(`${step.table.at(-1)?.toLowerCase()}:${String(txscope_primary)}`)
    }
  }
  if (primaryKey) await announceLocks(link, announced, step.table.slice(0, -1))
  return [...byKey.values()].flatMap(({ rows, positions }) => rows.map((row) => ({ row, positions })))
}

function positionsIn(matches: string, from: number): number[] {
  return matches.split('-').flatMap((flag, index) => (flag === '1' ? [from + index] : []))
}

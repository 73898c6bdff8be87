import type { FieldPacket } from 'mysql2'
import type { LockedRow, Row, RowLockStep, Send } from 'txscope/driver'
import { OWN_PREFIX, type Link, type Reply } from '../connection/link.js'
import { runRoutine, type RoutineContext } from '../connection/routine.js'
import { quote, quoteName } from '../quote.js'
import { comparand } from '../tables/comparand.js'
import { columnIn, type TableShape } from '../tables/table-shape.js'
import type { Observed, Search, TableShapes } from '../tables/table-shapes.js'
import { announceLocks, primaryKeyOnGalera } from './galera.js'
import { KEY, MATCHES, matchKeys } from './key-matching.js'
import { RowLockSql, type Keys, type Query } from './row-lock-sql.js'

/** Each row may be compared with each key of its statement, so the work grows with the square of this. */
const KEYS_PER_STATEMENT = 100

const PRIMARY = `${OWN_PREFIX}primary`
const PLACE = `${OWN_PREFIX}place`
const OWN_COLUMNS: ReadonlySet<string> = new Set([MATCHES, KEY, PRIMARY, PLACE])

/** The rows that hold one key, byte for byte. There are several where the key is not unique. */
interface Group {
  /** The statement, and in a join the key, that first returned these rows. An equal key returns them again. */
  readonly origin: string
  readonly rows: Row[]
  readonly positions: Set<number>
}

/** Locks rows, and asks the database which keys each row answers to: `'A'` may equal `'a'`, and `'09'` may equal 9. */
export function takeRowLocks(step: RowLockStep, shapes: TableShapes, send: Send): Promise<LockedRow[]> {
  const table = quoteName(step.table)
  const shown = `SELECT * FROM ${table} WHERE (${step.columns.map(quote).join(', ')}) IN (…) FOR UPDATE`
  const search: Search = { table: step.table, columns: step.columns, keys: step.keys, mustLock: true }
  const take = (context: RoutineContext): Promise<LockedRow[]> =>
    shapes.use(search, context, (shape) => lockRows(step, shape, context))
  return runRoutine(send, shown, take, { startsWithRead: true })
}

async function lockRows(step: RowLockStep, shape: TableShape, context: RoutineContext): Promise<Observed<LockedRow[]>> {
  const { link, server } = context
  const primaryKey = server.isGalera ? primaryKeyOnGalera(step, shape.indexes) : undefined
  const sql = RowLockSql.of(step, shape, server)
  const { keys: all, positions } = possibleKeys(step, shape, link)
  const lock = (keys: Keys, select: Query, inJoin = ''): Promise<Reply> => {
    const query = sql.needsJoin(keys)
      ? sql.joined(keys, { ...select, sql: select.sql + inJoin })
      : sql.listed(keys, select)
    return link.readMixed(query.sql, query.params)
  }

  // Only a single statement locks all rows in the database's order. The batches below find their rows locked already.
  if (all.length > KEYS_PER_STATEMENT) await lock(all, { sql: sql.least, params: [] })

  const groups = new Map<string, Group>()
  const announced: string[] = []
  let fields: FieldPacket[] | undefined
  for (let from = 0; from < all.length; from += KEYS_PER_STATEMENT) {
    const keys = all.slice(from, from + KEYS_PER_STATEMENT)
    const { select, placesOf } = matchKeys(step.columns, keys, shape, sql)
    const columns = [
      `${quoteName(step.table)}.*`,
      select.sql,
      ...(primaryKey ? [`${sql.identity(primaryKey)} AS ${PRIMARY}`] : []),
    ]
    const reply = await lock(
      keys,
      { sql: columns.join(', '), params: select.params },
      `, txscope_keys.place AS ${PLACE}`,
    )
    fields = reply[1]
    for (const found of reply[0] as Row[]) {
      const { [KEY]: key, [PRIMARY]: primary, [PLACE]: place } = found
      const origin = `${from} ${String(place)}`
      const group = groups.get(String(key)) ?? { origin, rows: [], positions: new Set() }
      groups.set(String(key), group)
      if (group.origin === origin) group.rows.push(withoutOwnColumns(found))
      for (const at of placesOf(found)) group.positions.add(positions[from + at] as number)
      if (primaryKey) announced.push(`${step.table.at(-1)?.toLowerCase()}:${String(primary)}`)
    }
  }
  if (primaryKey) await announceLocks(link, announced, step.table.slice(0, -1))
  const value: LockedRow[] = []
  for (const group of groups.values()) {
    for (const row of group.rows) value.push({ row, positions: [...group.positions] })
  }
  return { value, fields }
}

/**
 * The keys that a row could have, and where each stands in the step. If there is none, a key that matches nothing is
 * still sent: the answer shows whether the columns have kept their types.
 */
function possibleKeys(
  { columns, keys }: RowLockStep,
  shape: TableShape,
  link: Link,
): { keys: Keys; positions: number[] } {
  const described = columns.map((name) => columnIn(shape, name))
  const possible: Keys[number][] = []
  const positions: number[] = []
  keys.forEach((key, position) => {
    const typed = described.map((column, at) => comparand(column, key[at], link))
    if (typed.includes(null)) return
    possible.push(typed)
    positions.push(position)
  })
  return { keys: possible.length > 0 ? possible : [columns.map(() => null)], positions }
}

function withoutOwnColumns(found: Row): Row {
  const row: Row = {}
  for (const name of Object.keys(found)) if (!OWN_COLUMNS.has(name)) row[name] = found[name]
  return row
}

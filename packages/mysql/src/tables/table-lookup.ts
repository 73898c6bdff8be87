import type { Lookup, LookupPlan, Row, Statement } from 'txscope/driver'
import { OWN_PREFIX, type Link, type Reply } from '../connection/link.js'
import { quote, quoteName } from '../quote.js'
import { foldColumn } from './column-name.js'
import { comparand } from './comparand.js'
import { indexesFor, indexesInOrder, type Index } from './indexes.js'
import { columnIn, type Session, type TableShape } from './table-shape.js'
import type { Search, TableShapes } from './table-shapes.js'

const VERSION = `${OWN_PREFIX}version`

/** A statement of a claim or a versioned call. It is written once a connection can tell what the table is like. */
export class TableLookup {
  readonly #shapes: TableShapes
  readonly #lookup: Lookup
  readonly #write: (plan: LookupPlan) => Statement
  readonly #table: string

  constructor(shapes: TableShapes, lookup: Lookup, write: (plan: LookupPlan) => Statement) {
    this.#shapes = shapes
    this.#lookup = lookup
    this.#write = write
    this.#table = quoteName(lookup.table)
  }

  run(session: Session): Promise<Reply> {
    const { link } = session
    const { table, where, versionColumn } = this.#lookup
    const search: Search = {
      table,
      columns: Object.keys(where),
      keys: [Object.values(where)],
      mustLock: versionColumn === undefined,
    }
    return this.#shapes.use(search, session, async (shape) => {
      const { sql, params } = this.#write(this.#plan(shape, link))
      const reply = await link.readMixed(sql, params)
      const [rows, fields] = reply
      if (versionColumn !== undefined && Array.isArray(rows)) {
        reply[0] = (rows as Row[]).map((row) => withExactVersion(row, versionColumn))
      }
      return { value: reply, fields }
    })
  }

  #plan(shape: TableShape, link: Link): LookupPlan {
    const table = this.#table
    const { versionColumn } = this.#lookup
    const names = indexesToUse(this.#lookup, shape).map(({ name }) => quote(name))
    const source = names.length > 0 ? `${table} FORCE INDEX (${names.join(', ')})` : table
    return {
      columns: selectList(shape, foldColumn(versionColumn ?? '')),
      source,
      // Only the form for several tables takes an index hint.
      deleteFrom: names.length > 0 ? `DELETE ${table} FROM ${source}` : `DELETE FROM ${table}`,
      comparand: (column, value) => comparand(columnIn(shape, column), value, link),
    }
  }
}

function selectList({ visible, invisible }: TableShape, version: string): string {
  const exact = `CAST(${quote(version)} AS CHAR) AS ${VERSION}`
  if (invisible.includes(version)) return `*, ${quote(version)}, ${exact}`
  return visible.includes(version) ? `*, ${exact}` : '*'
}

/** InnoDB locks every row that it looks at, and left to itself the optimizer scans or sorts a table that is small. */
function indexesToUse({ where, orderBy = {} }: Lookup, { indexes }: TableShape): Index[] {
  const columns = Object.keys(where)
  if (Object.keys(orderBy).length > 0) return indexesInOrder(columns, orderBy, indexes)
  return indexesFor(columns, indexes).map(({ index }) => index)
}

/** The version stays as the pool decodes it, unless that is no longer the same whole number. */
function withExactVersion({ [VERSION]: text, ...row }: Row, column: string): Row {
  const name = Object.keys(row).find((name) => foldColumn(name) === foldColumn(column))
  const digits = /^(-?\d+)(?:\.0*)?$/.exec(String(text))?.[1]
  if (name === undefined || digits === undefined) return row
  const exact = String(BigInt(digits))
  const decoded = row[name]
  const isWhole = typeof decoded === 'string' || typeof decoded === 'bigint' || Number.isSafeInteger(decoded)
  if (isWhole && (String(decoded) === exact || String(decoded) === digits)) return row
  return { ...row, [name]: Number.isSafeInteger(Number(exact)) ? Number(exact) : exact }
}

import type { FieldPacket } from 'mysql2'
import type { Link } from '../connection/link.js'
import { quote } from '../quote.js'
import { Errno, errnoOf } from '../errno.js'
import { foldColumn } from './column-name.js'
import { typeOf, type ColumnType } from './comparand.js'
import { readIndexes, type Index } from './indexes.js'

/** What decides how rows of a table are found. Columns go by their folded names. */
export interface TableShape {
  readonly indexes: readonly Index[]
  /** The columns of `SELECT *`, and the invisible ones that have been asked for. */
  readonly types: ReadonlyMap<string, ColumnType>
  /** Of the columns that hold characters. */
  readonly collations: ReadonlyMap<string, string>
  /** The columns of `SELECT *`, in order. */
  readonly visible: readonly string[]
}

/** What some work gave, and the fields of its `SELECT *`, if it had one. */
export interface Observed<T> {
  readonly value: T
  readonly fields: readonly FieldPacket[] | undefined
}

interface Entry {
  readonly shape: TableShape
  readonly bytes: number
  readonly expiresAt: number
}

/** Applications that make up table names would otherwise grow the cache without end. */
const MAX_BYTES = 8 * 2 ** 20
/** About what the heap spends on a table, an index or a column, besides its name. */
const ITEM_BYTES = 128
/** No result shows that an index was added. */
const MAX_AGE_MS = 60_000

const SIGNS_OF_CHANGE: ReadonlySet<number | undefined> = new Set([
  Errno.noSuchIndex,
  Errno.noSuchColumn,
  Errno.collationsDiffer,
])

/** Remembers the indexes and column types of the tables that txscope finds rows in. */
export class TableShapes {
  /** Oldest first. */
  readonly #known = new Map<string, Entry>()
  #bytes = 0

  /**
   * Runs `work` with the shape of `table`, which is quoted and must have `columns`. If the table turns out to have been
   * altered, the work runs once more: by then this transaction keeps it from changing again.
   */
  async use<T>(
    table: string,
    columns: readonly string[],
    link: Link,
    work: (shape: TableShape) => Promise<Observed<T>>,
  ): Promise<T> {
    const known = this.#known.get(table)
    const isUsable = known && known.expiresAt > performance.now()
    if (isUsable && columns.every((column) => known.shape.types.has(foldColumn(column)))) {
      try {
        const { value, fields } = await work(known.shape)
        if (!fields || agrees(known.shape, fields)) return value
      } catch (error) {
        if (!SIGNS_OF_CHANGE.has(errnoOf(error))) throw error
      }
    }
    const shape = await readShape(table, columns, link)
    this.#remember(table, shape)
    return (await work(shape)).value
  }

  #remember(table: string, shape: TableShape): void {
    const names = [
      table,
      ...shape.types.keys(),
      ...shape.collations.values(),
      ...shape.indexes.flatMap(({ name, columns }) => [name, ...columns]),
    ]
    const bytes = names.reduce((sum, name) => sum + ITEM_BYTES + 2 * name.length, 0)
    this.#forget(table)
    for (const oldest of this.#known.keys()) {
      if (this.#bytes + bytes <= MAX_BYTES) break
      this.#forget(oldest)
    }
    this.#known.set(table, { shape, bytes, expiresAt: performance.now() + MAX_AGE_MS })
    this.#bytes += bytes
  }

  #forget(table: string): void {
    this.#bytes -= this.#known.get(table)?.bytes ?? 0
    this.#known.delete(table)
  }
}

/** The SELECT reads no row, so it starts no snapshot. It goes first because it keeps the table from being altered. */
async function readShape(table: string, columns: readonly string[], link: Link): Promise<TableShape> {
  const [, fields = []] = await link.query(`SELECT ${['*', ...columns.map(quote)].join(', ')} FROM ${table} LIMIT 0`)
  const described = await link.read<{ Field: unknown; Collation: unknown }>(`SHOW FULL COLUMNS FROM ${table}`)
  const collated = described.filter(({ Collation }) => Collation !== null)
  return {
    indexes: await readIndexes(table, link),
    types: new Map(fields.map((field) => [foldColumn(field.name), typeOf(field)])),
    collations: new Map(collated.map(({ Field, Collation }) => [foldColumn(String(Field)), String(Collation)])),
    visible: fields.slice(0, fields.length - columns.length).map(({ name }) => foldColumn(name)),
  }
}

function agrees({ types, visible }: TableShape, fields: readonly FieldPacket[]): boolean {
  return visible.every((name, at) => {
    const field = fields[at]
    if (field === undefined || foldColumn(field.name) !== name) return false
    const [now, before] = [typeOf(field), types.get(name)]
    return now.kind === before?.kind && now.scale === before.scale
  })
}

import { isDeepStrictEqual } from 'node:util'
import type { FieldPacket } from 'mysql2'
import { Errno, errnoOf } from '../errno.js'
import { quoteName } from '../quote.js'
import { lacksCharacters } from './character-sets.js'
import { foldColumn } from './column-name.js'
import { hasColumns, indexMarksIn, readShape, type Session, type TableShape } from './table-shape.js'
import { checkLockable } from './views.js'

/** The rows that some work is after. */
export interface Search {
  readonly table: readonly string[]
  readonly columns: readonly string[]
  /** Each has a value for every column. */
  readonly keys: readonly (readonly unknown[])[]
  /** Whether the work relies on a locking read alone. The server itself refuses a write that cannot reach a table. */
  readonly mustLock: boolean
}

/** What some work gave, and the fields of its `SELECT *`, if it had one. */
export interface Observed<T> {
  readonly value: T
  readonly fields: readonly FieldPacket[] | undefined
}

interface Entry {
  readonly shape: TableShape
  readonly bytes: number
  /** The marks that results have had under this shape. One that went through a temporary table has fewer. */
  readonly indexMarks: Set<string>
  /** Of a view, the columns by which it is known to lock. */
  readonly lockable: Set<string>
  readonly expiresAt: number
}

/** Applications that make up table names would otherwise grow the cache without end. */
const MAX_BYTES = 8 * 2 ** 20
/** About what the heap spends on a table, an index or a column, besides its name. */
const ITEM_BYTES = 128
/** Some changes show in no result, such as two indexes that swap their names. */
const MAX_AGE_MS = 5_000

const SIGNS_OF_CHANGE: ReadonlySet<number | undefined> = new Set([
  Errno.noSuchIndex,
  Errno.noSuchColumn,
  Errno.collationsDiffer,
])

/** Remembers the indexes and column types of the tables that txscope finds rows in. */
export class TableShapes {
  /** By quoted name, oldest first. */
  readonly #known = new Map<string, Entry>()
  #bytes = 0

  /**
   * Runs `work` with the shape of the table, which must have the search's columns. If the table turns out to have been
   * altered, the work runs once more: by then this transaction keeps it from changing again.
   */
  async use<T>(search: Search, session: Session, work: (shape: TableShape) => Promise<Observed<T>>): Promise<T> {
    const name = quoteName(search.table)
    const known = this.#known.get(name)
    if (known && known.expiresAt > performance.now() && suffices(known, search)) {
      try {
        const { value, fields } = await work(known.shape)
        if (!fields || agrees(known, fields)) return value
      } catch (error) {
        if (!SIGNS_OF_CHANGE.has(errnoOf(error))) throw error
      }
    }

    const entry = this.#remember(name, await readShape(search.table, search.columns, session))
    const { shape } = entry
    if (shape.view && search.mustLock) {
      const column = lockColumn(shape, search)
      await checkLockable(search.table, shape.view, column, session.link)
      entry.lockable.add(column)
    }
    const { value, fields } = await work(shape)
    if (fields) entry.indexMarks.add(indexMarksIn(fields, shape.visible.length))
    return value
  }

  #remember(table: string, shape: TableShape): Entry {
    const names = [
      table,
      shape.view?.definition ?? '',
      ...shape.types.keys(),
      ...shape.invisible,
      ...shape.collations.values(),
      ...shape.indexes.flatMap(({ name, columns }) => [name, ...columns]),
    ]
    const bytes = names.reduce((sum, name) => sum + ITEM_BYTES + 2 * name.length, 0)
    const before = this.#known.get(table)
    // Until it expires, an entry gathers what calls with other columns and other plans have found out.
    const isSame = before && before.expiresAt > performance.now() && isAlike(before.shape, shape)
    const entry: Entry = isSame
      ? { ...before, shape, bytes }
      : {
          shape,
          bytes,
          indexMarks: new Set([shape.indexMarks]),
          lockable: new Set(),
          expiresAt: performance.now() + MAX_AGE_MS,
        }
    this.#forget(table)
    for (const oldest of this.#known.keys()) {
      if (this.#bytes + bytes <= MAX_BYTES) break
      this.#forget(oldest)
    }
    this.#known.set(table, entry)
    this.#bytes += bytes
    return entry
  }

  #forget(table: string): void {
    this.#bytes -= this.#known.get(table)?.bytes ?? 0
    this.#known.delete(table)
  }
}

/**
 * Whether a remembered shape will do. No result shows that a column's character set has changed, so a key with a
 * character that the column lacks needs a fresh shape.
 */
function suffices({ shape, lockable }: Entry, search: Search): boolean {
  if (shape.view && search.mustLock && !lockable.has(lockColumn(shape, search))) return false
  return search.columns.map(foldColumn).every((column, at) => {
    const collation = shape.collations.get(column)
    return shape.types.has(column) && !search.keys.some((key) => lacksCharacters(collation, key[at]))
  })
}

function agrees({ shape, indexMarks }: Entry, fields: readonly FieldPacket[]): boolean {
  return hasColumns(shape, fields) && indexMarks.has(indexMarksIn(fields, shape.visible.length))
}

function isAlike(one: TableShape, other: TableShape): boolean {
  return isDeepStrictEqual([one.indexes, one.indexMarks, one.view], [other.indexes, other.indexMarks, other.view])
}

function lockColumn({ visible }: TableShape, { columns }: Search): string {
  return foldColumn(columns[0] ?? visible[0] ?? '')
}

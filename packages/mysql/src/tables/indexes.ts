import type { Link } from '../connection/link.js'
import { foldColumn } from './column-name.js'

/** An index that a statement can be told to use. */
export interface Index {
  readonly name: string
  readonly isUnique: boolean
  /** Folded names. A part that is an expression is `''`. */
  readonly columns: readonly string[]
  /** For each column, whether it is kept in descending order. */
  readonly descending: readonly boolean[]
}

/** An index, and as many of its leading columns as a statement has values for. */
export interface IndexUse {
  readonly index: Index
  readonly order: readonly string[]
}

interface IndexPart {
  Key_name: unknown
  Non_unique: unknown
  Column_name: string | Buffer | null
  Collation: unknown
  Index_type: unknown
  Ignored?: unknown
}

/** For MariaDB. `table` is quoted. The primary key, or what InnoDB uses in its place, comes first. */
export async function readIndexes(table: string, link: Link): Promise<Index[]> {
  const indexes = new Map<string, Index & { columns: string[]; descending: boolean[] }>()
  for (const part of await link.read<IndexPart>(`SHOW INDEX FROM ${table}`)) {
    if (String(part.Ignored) === 'YES' || String(part.Index_type) !== 'BTREE') continue
    const name = String(part.Key_name)
    const index = indexes.get(name) ?? { name, isUnique: String(part.Non_unique) === '0', columns: [], descending: [] }
    index.columns.push(foldColumn(String(part.Column_name ?? '')))
    index.descending.push(String(part.Collation) === 'D')
    indexes.set(name, index)
  }
  return [...indexes.values()]
}

export function primaryKeyIn(indexes: readonly Index[]): Index | undefined {
  return indexes.find(({ name }) => name === 'PRIMARY')
}

/** The indexes that can find rows by `columns`, best first: one that finds a single row, then the one that uses most. */
export function indexesFor(columns: readonly string[], indexes: readonly Index[]): IndexUse[] {
  const wanted = new Set(columns.map(foldColumn))
  const uses = indexes.map((index): IndexUse => {
    const gap = index.columns.findIndex((column) => !wanted.has(column))
    return { index, order: gap < 0 ? index.columns : index.columns.slice(0, gap) }
  })
  return uses
    .filter(({ order }) => order.length > 0)
    .sort((a, b) => Number(findsOneRow(b)) - Number(findsOneRow(a)) || b.order.length - a.order.length)
}

/** The indexes in which the rows with given values in `columns` lie side by side, already sorted as `orderBy` says. */
export function indexesInOrder(
  columns: readonly string[],
  orderBy: Readonly<Record<string, 'asc' | 'desc'>>,
  indexes: readonly Index[],
): Index[] {
  const fixed = new Set(columns.map(foldColumn))
  const order = Object.entries(orderBy).filter(([column]) => !fixed.has(foldColumn(column)))
  return indexes.filter((index) => {
    const parts = partsOf(index, primaryKeyIn(indexes))
    const leading = index.columns.slice(0, fixed.size)
    if (leading.length < fixed.size || !leading.every((column) => fixed.has(column))) return false
    const isBackwards = order.map(([column, direction], at) => {
      const part = parts[fixed.size + at]
      return part?.column === foldColumn(column) ? part.isDescending !== (direction === 'desc') : undefined
    })
    return !isBackwards.includes(undefined) && new Set(isBackwards).size <= 1
  })
}

/** What the entries of an index hold: InnoDB adds the primary key to each. */
export function partsOf(index: Index, primary: Index | undefined): { column: string; isDescending: boolean }[] {
  const own = ({ columns, descending }: Index): ReturnType<typeof partsOf> =>
    columns.map((column, at) => ({ column, isDescending: descending[at] === true }))
  return [...own(index), ...(primary ? own(primary) : []).filter(({ column }) => !index.columns.includes(column))]
}

function findsOneRow({ index, order }: IndexUse): boolean {
  return index.isUnique && order.length === index.columns.length
}

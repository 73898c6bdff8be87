import type { Link } from '../connection/link.js'

/** The columns of each of a table's indexes, by its name; the primary key, if any, comes first. */
export type Indexes = ReadonlyMap<string, readonly string[]>

interface IndexPart {
  Key_name: string
  Column_name: string | null
  Index_type: string
}

/** Applications that make up table names would otherwise grow the cache without end. */
const MAX_TABLES = 10_000

/** Asks the server once for the indexes of each table that rows are locked in. */
export class TableIndexes {
  readonly #known = new Map<string, Indexes>()

  /** `table` is quoted. */
  async of(table: string, link: Link): Promise<Indexes> {
    const known = this.#known.get(table)
    if (known) return known
    const indexes = new Map<string, string[]>()
    for (const part of await link.read<IndexPart>(`SHOW INDEX FROM ${table}`)) {
      if (String(part.Index_type) !== 'BTREE') continue
      const name = String(part.Key_name)
      indexes.set(name, [...(indexes.get(name) ?? []), String(part.Column_name)])
    }
    if (this.#known.size >= MAX_TABLES) this.#known.clear()
    this.#known.set(table, indexes)
    return indexes
  }

  forget(table: string): void {
    this.#known.delete(table)
  }
}

/** The index whose leading columns cover the most of `columns`, with those columns in its order. */
export function indexFor(columns: readonly string[], indexes: Indexes): { name: string; order: string[] } | undefined {
  const wanted = new Set(columns.map((column) => column.toLowerCase()))
  let best: { name: string; order: string[] } | undefined
  for (const [name, parts] of indexes) {
    const gap = parts.findIndex((part) => !wanted.has(part.toLowerCase()))
    const order = parts.slice(0, gap < 0 ? parts.length : gap)
    if (order.length > (best?.order.length ?? 0)) best = { name, order }
  }
  return best
}

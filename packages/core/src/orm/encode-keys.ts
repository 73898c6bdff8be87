import type { RowKey } from '../locks/lock.js'

/**
 * Converts the keys of an ORM's `rowLock` to the values that the database stores. Each key becomes a tuple with one
 * value for each of `columns`. Anything of the wrong shape is passed on as it is, so that the lock's own check names it.
 */
export function encodeKeys<Column>(
  keys: readonly unknown[],
  columns: readonly Column[],
  encode: (column: Column, value: unknown) => unknown,
): readonly RowKey[] {
  function encodeKey(key: unknown): unknown {
    const parts: unknown[] = Array.isArray(key) ? key : [key]
    return parts.length === columns.length ? columns.map((column, index) => encode(column, parts[index])) : key
  }
  return (Array.isArray(keys) ? keys.map(encodeKey) : keys) as readonly RowKey[]
}

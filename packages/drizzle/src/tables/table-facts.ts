import { entityKind, getTableColumns, getTableName, isTable, type Column, type Table } from 'drizzle-orm'
import { InvalidOptionsError, UnsupportedError } from 'txscope'
import type { DrizzleDialect } from '../client/internals.js'

/** A column under both of its names. */
export interface Field {
  readonly property: string
  /** As the database names it. */
  readonly name: string
  readonly column: Column
}

/** What the helpers need to know of a Drizzle table. */
export interface TableFacts {
  /** `'table'` or `'schema.table'`, as the database names it. */
  readonly name: string
  /** As Drizzle's result cache names it, which is without the prefix of a table creator. */
  readonly cacheName: string
  readonly fields: readonly Field[]
  /** Empty if the table declares none. */
  readonly primaryKey: readonly Field[]
}

/** A constraint or an index, from the function that is a table's third argument. */
interface Extra {
  readonly constructor: { readonly [entityKind]?: string }
  readonly columns?: readonly { readonly name: string }[]
}

/** Reads a table. `getTableConfig` would do it too, but there is one for each dialect, and each loads that dialect. */
export function readTable(table: unknown, dialect: DrizzleDialect): TableFacts {
  if (!isTable(table) || member(table, 'IsAlias')) {
    throw new InvalidOptionsError('Expected a Drizzle table, and not its name, an alias or a view.')
  }
  const schema = member(table, 'Schema') as string | undefined
  const prefix = schema === undefined ? '' : `${schema}.`
  const name = getTableName(table)
  if (name.includes('.')) throw new UnsupportedError(`"${name}" would be read as a schema and a table. Use a query.`)

  const fields = Object.entries<Column>(getTableColumns(table)).map(([property, column]): Field => {
    return { property, column, name: dialect.casing?.getColumnCasing(column) ?? column.name }
  })
  const cacheName = prefix + (member(table, 'BaseName') as string)
  return { name: prefix + name, cacheName, fields, primaryKey: primaryKeyOf(table, fields) }
}

function primaryKeyOf(table: Table, fields: readonly Field[]): readonly Field[] {
  const marked = fields.filter(({ column }) => column.primary)
  if (marked.length > 0) return marked

  const build = member(table, 'ExtraConfigBuilder') as ((columns: unknown) => Record<string, Extra>) | undefined
  const extras = Object.values(build?.(member(table, 'ExtraConfigColumns')) ?? {}).flat()
  const key = extras.find((extra) => extra.constructor[entityKind]?.endsWith('PrimaryKeyBuilder'))
  return fields.filter(({ column }) => key?.columns?.some(({ name }) => name === column.name))
}

function member(table: Table, name: string): unknown {
  return Reflect.get(table, Symbol.for(`drizzle:${name}`))
}

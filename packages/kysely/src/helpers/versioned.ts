import type { Updateable } from 'kysely'
import type { Version, VersionedRow as UntypedRow } from 'txscope'
import { inScope } from './in-scope.js'
import type { Client, Column, RowOf, Table, WhereOf } from './schema-types.js'
import { TableMapping } from './table-mapping.js'

/** One row that has a version column. A table without a column named `version` needs `column`. */
export type VersionedRow<DB, T extends Table<DB>> = {
  readonly table: T
  readonly where: NoInfer<WhereOf<DB, T>>
} & NoInfer<
  'version' extends Column<DB, T> ? { readonly column?: Column<DB, T> | undefined } : { readonly column: Column<DB, T> }
>

/** One row, at the version that the caller last saw. */
export type VersionedDelete<DB, T extends Table<DB>> = VersionedRow<DB, T> & { readonly version: Version }

/** A change to one row, at the version that the caller last saw. */
export type VersionedUpdate<DB, T extends Table<DB>> = VersionedDelete<DB, T> & {
  readonly set: NoInfer<Updateable<DB[T]>>
}

/** TypeScript lets a function return properties that its type does not list, so a misspelt column is ruled out here. */
type OnlyColumns<DB, T extends Table<DB>, Changes> = Updateable<DB[T]> &
  Record<Exclude<keyof Changes, Column<DB, T>>, never>

/**
 * `tx.updateVersioned`, typed by the client's schema. Outside a scope it runs in one of its own.
 *
 * @example
 * const saved = await updateVersioned(db, { table: 'documents', where: { id }, version, set: { body } })
 */
export function updateVersioned<DB, T extends Table<DB>>(
  db: Client<DB>,
  options: VersionedUpdate<DB, T>,
): Promise<RowOf<DB, T>> {
  return inScope(db, 'updateVersioned', 'required', async (tx) => {
    const mapping = TableMapping.of(db, options.table)
    const set = mapping.values(options.set)
    return mapping.row<RowOf<DB, T>>(await tx.updateVersioned({ ...options, ...locate(mapping, options), set }))
  })
}

/** `tx.deleteVersioned`, typed by the client's schema. Outside a scope it runs in one of its own. */
export function deleteVersioned<DB, T extends Table<DB>>(
  db: Client<DB>,
  options: VersionedDelete<DB, T>,
): Promise<RowOf<DB, T>> {
  return inScope(db, 'deleteVersioned', 'required', async (tx) => {
    const mapping = TableMapping.of(db, options.table)
    return mapping.row<RowOf<DB, T>>(await tx.deleteVersioned({ ...options, ...locate(mapping, options) }))
  })
}

/**
 * `tx.modifyVersioned`, typed by the client's schema. Outside a scope it runs in one of its own, which retries.
 *
 * @example
 * await modifyVersioned(db, { table: 'accounts', where: { id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<DB, T extends Table<DB>, const Changes extends OnlyColumns<DB, T, Changes>>(
  db: Client<DB>,
  options: VersionedRow<DB, T>,
  change: (row: RowOf<DB, T>) => Changes | Promise<Changes>,
): Promise<RowOf<DB, T>> {
  return inScope(db, 'modifyVersioned', 'required', async (tx) => {
    const mapping = TableMapping.of(db, options.table)
    const row = await tx.modifyVersioned({ ...options, ...locate(mapping, options) }, async (row) =>
      mapping.values(await change(await mapping.row<RowOf<DB, T>>(row))),
    )
    return mapping.row<RowOf<DB, T>>(row)
  })
}

function locate(mapping: TableMapping, { where, column }: { where: object; column?: string | undefined }): UntypedRow {
  return { table: mapping.table, where: mapping.values(where), column: mapping.column(column ?? 'version') }
}

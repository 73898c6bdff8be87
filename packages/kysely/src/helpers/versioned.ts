import type { Updateable } from 'kysely'
import type { Version, VersionedRow as UntypedRow } from 'txscope'
import { inScope } from './in-scope.js'
import type { Client, Column, RowOf, Table, WhereOf } from './schema-types.js'
import { TableMapping } from './table-mapping.js'

/** Names one row that has a version, for `modifyVersioned`. */
export type VersionedRow<DB, T extends Table<DB>> = {
  /** The table, as your Kysely schema names it. */
  readonly table: T
  /** The columns that find exactly one row, with the values that they must equal. `undefined` is refused. */
  readonly where: NoInfer<WhereOf<DB, T>>
} & NoInfer<
  'version' extends Column<DB, T>
    ? {
        /** The column that holds the version. Default: `'version'`. */
        readonly column?: Column<DB, T> | undefined
      }
    : {
        /** The column that holds the version. It is required, because none is named `version`. */
        readonly column: Column<DB, T>
      }
>

/** The options of `deleteVersioned`: one row, and the version at which you last saw it. */
export type VersionedDelete<DB, T extends Table<DB>> = VersionedRow<DB, T> & {
  /** The version that the row had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one row, the version at which you last saw it, and the changes. */
export type VersionedUpdate<DB, T extends Table<DB>> = VersionedDelete<DB, T> & {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: NoInfer<Updateable<DB[T]>>
}

/** TypeScript lets a function return properties that its type does not list, so a misspelt column is ruled out here. */
type OnlyColumns<DB, T extends Table<DB>, Changes> = Updateable<DB[T]> &
  Record<Exclude<keyof Changes, Column<DB, T>>, never>

/**
 * Updates one row if it is still at `version`, raises the version by one, and resolves to the new row. It joins the
 * current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a value is a Kysely expression.
 * @throws `PropagationError` in Kysely's own transaction, unless that is inside a scope.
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

/**
 * Deletes one row if it is still at `version`, and resolves to the deleted row. It joins the current scope. Outside any
 * scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a value is a Kysely expression.
 * @throws `PropagationError` in Kysely's own transaction, unless that is inside a scope.
 *
 * @example
 * await deleteVersioned(db, { table: 'documents', where: { id }, version })
 */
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
 * Reads one row, calls `change` with it, and writes the values that `change` returns, as {@link updateVersioned} does.
 * It resolves to the new row. If somebody else changed the row in between, the whole scope runs again, so `change` must
 * be safe to repeat. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a value is a Kysely expression.
 * @throws `PropagationError` in Kysely's own transaction, unless that is inside a scope.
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

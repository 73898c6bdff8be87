import type { Version, VersionedRow as StoredRow } from 'txscope'
import type { Row } from 'txscope/driver'
import type { ModelTable } from '../models/model-table.js'
import { inScope } from './in-scope.js'
import type { ChangesOf, FieldOf, Model, RowOf, WhereOf } from './model-types.js'

/** Names one row that has a version, for `modifyVersioned`. */
export type VersionedRow<M extends Model> = {
  /** The fields that find exactly one row, with the values that they must equal. `undefined` is refused. */
  readonly where: WhereOf<M>
} & ('version' extends FieldOf<M>
  ? {
      /** The field that holds the version. Default: `'version'`. */
      readonly column?: FieldOf<M> | undefined
    }
  : {
      /** The field that holds the version. It is required, because none is named `version`. */
      readonly column: FieldOf<M>
    })

/** The options of `deleteVersioned`: one row, and the version at which you last saw it. */
export type VersionedDelete<M extends Model> = VersionedRow<M> & {
  /** The version that the row had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one row, the version at which you last saw it, and the changes. */
export type VersionedUpdate<M extends Model> = VersionedDelete<M> & {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: ChangesOf<M>
}

/**
 * Updates one row if it is still at `version`, raises the version by one, and resolves to the new row. It also sets
 * `@updatedAt` fields. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a field is unknown, or a value is
 * one of Prisma's filters or operations.
 * @throws `PropagationError` in Prisma's own transaction, unless that is inside a scope.
 *
 * @example
 * const saved = await updateVersioned(prisma.document, { where: { id }, version, set: { title } })
 */
export function updateVersioned<M extends Model>(model: M, options: NoInfer<VersionedUpdate<M>>): Promise<RowOf<M>> {
  return inScope(model, 'updateVersioned', 'required', async (tx, table) => {
    const row = await tx.updateVersioned({ ...options, ...locate(table, options), set: stamped(table, options?.set) })
    return table.toModel(row)
  })
}

/**
 * Deletes one row if it is still at `version`, and resolves to the deleted row. It joins the current scope. Outside any
 * scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a field is unknown, or a value is
 * one of Prisma's filters or operations.
 * @throws `PropagationError` in Prisma's own transaction, unless that is inside a scope.
 *
 * @example
 * await deleteVersioned(prisma.document, { where: { id }, version })
 */
export function deleteVersioned<M extends Model>(model: M, options: NoInfer<VersionedDelete<M>>): Promise<RowOf<M>> {
  return inScope(model, 'deleteVersioned', 'required', async (tx, table) => {
    const target = locate(table, options)
    const before = await table.readBeforeDelete(target.where)
    const deleted = await tx.deleteVersioned({ ...options, ...target })
    return before ?? table.toModel(deleted)
  })
}

/**
 * Reads one row, calls `change` with it, and writes the values that `change` returns, as {@link updateVersioned} does.
 * It resolves to the new row. If somebody else changed the row in between, the whole scope runs again, so `change` must
 * be safe to repeat. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a field is unknown, or a value is
 * one of Prisma's filters or operations.
 * @throws `PropagationError` in Prisma's own transaction, unless that is inside a scope.
 *
 * @example
 * await modifyVersioned(prisma.account, { where: { id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<M extends Model>(
  model: M,
  options: NoInfer<VersionedRow<M>>,
  change: (row: RowOf<M>) => NoInfer<ChangesOf<M> | Promise<ChangesOf<M>>>,
): Promise<RowOf<M>> {
  return inScope(model, 'modifyVersioned', 'required', async (tx, table) => {
    const row = await tx.modifyVersioned({ ...options, ...locate(table, options) }, async (stored) => {
      const read = await table.toModel(stored)
      const changes: Row = await change({ ...read } as RowOf<M>)
      // `{ ...row, title }` brings along the version and the time of the last change, and means neither.
      const carried = [options.column ?? 'version', ...table.stamps].filter((name) => changes?.[name] === read[name])
      return stamped(table, changes && { ...changes, ...Object.fromEntries(carried.map((name) => [name, undefined])) })
    })
    return table.toModel(row)
  })
}

function locate(table: ModelTable, options: { where: object; column?: string | undefined }): StoredRow {
  const column = table.field(options?.column ?? 'version').column
  return { table: table.name, where: table.toColumns(options?.where), column }
}

/** Anything but an object is left for the core to refuse. */
function stamped(table: ModelTable, changes: Row): Row {
  if (typeof changes !== 'object' || changes === null) return changes
  const now = new Date()
  const stamps = table.stamps.filter((name) => changes[name] === undefined).map((name) => [name, now] as const)
  return table.toColumns({ ...changes, ...Object.fromEntries(stamps) })
}

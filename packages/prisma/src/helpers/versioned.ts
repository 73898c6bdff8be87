import type { Version, VersionedRow as StoredRow } from 'txscope'
import type { Row } from 'txscope/driver'
import type { ModelTable } from '../models/model-table.js'
import { inScope } from './in-scope.js'
import type { ChangesOf, FieldOf, Model, RowOf, WhereOf } from './model-types.js'

/** One row that has a version. `column` names its field, and is needed unless that is `version`. */
export type VersionedRow<M extends Model> = { readonly where: WhereOf<M> } & ('version' extends FieldOf<M>
  ? { readonly column?: FieldOf<M> | undefined }
  : { readonly column: FieldOf<M> })

/** One row, at the version that the caller last saw. */
export type VersionedDelete<M extends Model> = VersionedRow<M> & { readonly version: Version }

/** A change to one row, at the version that the caller last saw. */
export type VersionedUpdate<M extends Model> = VersionedDelete<M> & { readonly set: ChangesOf<M> }

/**
 * `tx.updateVersioned`, typed by the model. It sets `@updatedAt` fields. Outside a scope it runs in one of its own.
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

/** `tx.deleteVersioned`, typed by the model. Outside a scope it runs in one of its own. */
export function deleteVersioned<M extends Model>(model: M, options: NoInfer<VersionedDelete<M>>): Promise<RowOf<M>> {
  return inScope(model, 'deleteVersioned', 'required', async (tx, table) => {
    const target = locate(table, options)
    const before = await table.readBeforeDelete(target.where)
    const deleted = await tx.deleteVersioned({ ...options, ...target })
    return before ?? table.toModel(deleted)
  })
}

/**
 * `tx.modifyVersioned`, typed by the model. It sets `@updatedAt` fields. Outside a scope it runs in one of its own,
 * which retries.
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

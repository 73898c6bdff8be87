import type { Version } from 'txscope'
import type { Row } from 'txscope/driver'
import { setUpOf } from '../client/set-up-of.js'
import type { Field } from '../tables/table-facts.js'
import { TableMapping } from '../tables/table-mapping.js'
import { inScope } from './in-scope.js'
import type { ChangesOf, Column, Database, RowOf, Table, WhereOf } from './table-types.js'

/** Names one row that has a version, for `modifyVersioned`. */
export type VersionedRow<T extends Table> = {
  /** The Drizzle table itself, not its name. */
  readonly table: T
  /** The columns that find exactly one row, with the values that they must equal. `undefined` is refused. */
  readonly where: NoInfer<WhereOf<T>>
} & NoInfer<
  'version' extends Column<T>
    ? {
        /** The column that holds the version. Default: `'version'`. */
        readonly column?: Column<T> | undefined
      }
    : {
        /** The column that holds the version. It is required, because none is named `version`. */
        readonly column: Column<T>
      }
>

/** The options of `deleteVersioned`: one row, and the version at which you last saw it. */
export type VersionedDelete<T extends Table> = VersionedRow<T> & {
  /** The version that the row had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one row, the version at which you last saw it, and the changes. */
export type VersionedUpdate<T extends Table> = VersionedDelete<T> & {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: NoInfer<ChangesOf<T>>
}

/** TypeScript lets a function return properties that its type does not list, so a misspelt column is ruled out here. */
type OnlyColumns<T extends Table, Changes> = ChangesOf<T> & Record<Exclude<keyof Changes, Column<T>>, never>

/** A {@link VersionedRow} in the database's terms. */
interface Located {
  readonly mapping: TableMapping
  readonly version: Field
  readonly target: { readonly table: string; readonly where: Row; readonly column: string }
}

/**
 * Updates one row if it is still at `version`, raises the version by one, and resolves to the new row. Columns with
 * `$onUpdate` get their new values. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a column is unknown, or a value is
 * an SQL expression.
 * @throws `PropagationError` in Drizzle's own transaction, unless that is inside a scope.
 *
 * @example
 * const saved = await updateVersioned(db, { table: documents, where: { id }, version, set: { body } })
 */
export function updateVersioned<T extends Table>(db: Database, options: VersionedUpdate<T>): Promise<RowOf<T>> {
  return inScope(db, 'updateVersioned', 'required', async (tx) => {
    const located = locate(db, options)
    const set = located.mapping.changes(options.set, located.version)
    return updatedRow(located, set, await tx.updateVersioned({ ...options, ...located.target, set }))
  })
}

/**
 * Deletes one row if it is still at `version`, and resolves to the deleted row. It joins the current scope. Outside any
 * scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a column is unknown, or a value is
 * an SQL expression.
 * @throws `PropagationError` in Drizzle's own transaction, unless that is inside a scope.
 *
 * @example
 * await deleteVersioned(db, { table: documents, where: { id }, version })
 */
export function deleteVersioned<T extends Table>(db: Database, options: VersionedDelete<T>): Promise<RowOf<T>> {
  return inScope(db, 'deleteVersioned', 'required', async (tx) => {
    const { mapping, target } = locate(db, options)
    // Afterwards Drizzle could no longer be asked for the values that only it can read.
    const { beforeWrite } = setUpOf(db).system.latest
    const before = isUsable(target.where) ? await mapping.read(target.where, beforeWrite) : {}
    const deleted = await tx.deleteVersioned({ ...options, ...target })
    await mapping.noteWrite()
    return mapping.decode(deleted) ?? before
  })
}

/**
 * Reads one row, calls `change` with it, and writes the values that `change` returns, as {@link updateVersioned} does.
 * It resolves to the new row. If somebody else changed the row in between, the whole scope runs again, so `change` must
 * be safe to repeat. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if a column is unknown, or a value is
 * an SQL expression.
 * @throws `PropagationError` in Drizzle's own transaction, unless that is inside a scope.
 *
 * @example
 * await modifyVersioned(db, { table: accounts, where: { id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<T extends Table, const Changes extends OnlyColumns<T, Changes>>(
  db: Database,
  options: VersionedRow<T>,
  change: (row: RowOf<T>) => Changes | Promise<Changes>,
): Promise<RowOf<T>> {
  return inScope(db, 'modifyVersioned', 'required', async (tx) => {
    const located = locate(db, options)
    const { mapping, version, target } = located
    let set: Row = {}
    const updated = await tx.modifyVersioned({ ...options, ...target }, async (stored) => {
      const row = mapping.decode(stored) ?? (await mapping.read(target.where))
      const seen = mapping.encode(version, row[version.property])
      set = mapping.changes(await change(row), version)
      // `{ ...row, title }` brings the version along, in Drizzle's form and not in the one that the core has read.
      if (set?.[version.name] === seen) delete set[version.name]
      return set
    })
    return updatedRow(located, set, updated)
  })
}

function locate(db: Database, row: { table: Table; where: object; column?: string | undefined }): Located {
  const mapping = TableMapping.of(db, row.table)
  const version = mapping.field(row.column ?? 'version')
  return { mapping, version, target: { table: mapping.name, where: mapping.values(row.where), column: version.name } }
}

async function updatedRow({ mapping, version, target }: Located, set: Row, updated: Row): Promise<Row> {
  await mapping.noteWrite()
  const decoded = mapping.decode(updated)
  if (decoded) return decoded
  // The update may have changed the very columns that found the row.
  const written: Row = { ...set, [version.name]: mapping.valueIn(updated, version.name) }
  const where = Object.entries(target.where).map(
    ([name, value]) => [name, written[name] === undefined ? value : written[name]] as const,
  )
  return mapping.readHeld(updated, Object.fromEntries(where))
}

/** Any other `where` is left for the core to refuse. */
function isUsable(where: Row): boolean {
  const values = typeof where === 'object' && where !== null ? Object.values(where) : []
  return values.length > 0 && !values.includes(undefined)
}

import type { Model, ModelStatic } from 'sequelize'
import { InvalidOptionsError, type Version, type VersionedRow as StoredRow } from 'txscope'
import type { Row } from 'txscope/driver'
import { isStored } from './attribute-values.js'
import { inScope } from './in-scope.js'
import type { ModelTable } from './model-table.js'
import type { AttributeOf, ChangesOf, WhereOf } from './model-types.js'
import { findLatest, toInstance } from './to-instances.js'

/** Names one row that has a version, for `modifyVersioned`. A soft-deleted row counts as missing. */
export interface VersionedRow<M extends Model> {
  /** The attributes that find exactly one row, with the values that they must equal. `undefined` is refused. */
  readonly where: WhereOf<M>
  /**
   * The attribute that holds the version. Default: the one that the model's option `version` names, or else
   * `'version'`.
   */
  readonly column?: AttributeOf<M> | undefined
}

/** The options of `deleteVersioned`: one row, and the version at which you last saw it. */
export interface VersionedDelete<M extends Model> extends VersionedRow<M> {
  /** The version that the row had when you read it. */
  readonly version: Version
}

/** The options of `updateVersioned`: one row, the version at which you last saw it, and the changes. */
export interface VersionedUpdate<M extends Model> extends VersionedDelete<M> {
  /** The new values. Leave the version out: it is raised for you. One that is `undefined` is left as it is. */
  readonly set: ChangesOf<M>
}

/**
 * Updates one row if it is still at `version`, raises the version by one, and resolves to the new instance. It runs the
 * model's setters and validators and sets `updatedAt`, but runs no hooks. It joins the current scope. Outside any scope
 * it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if an attribute is unknown, or a value
 * is an operator or SQL.
 *
 * @example
 * const saved = await updateVersioned(Document, { where: { id }, version, set: { title } })
 */
export function updateVersioned<M extends Model>(
  model: ModelStatic<M>,
  options: NoInfer<VersionedUpdate<M>>,
): Promise<M> {
  return inScope(model, 'updateVersioned', 'required', async (tx, table) => {
    const set = await toChanges(table, options?.set)
    return toInstance(table, await tx.updateVersioned({ ...options, ...locate(table, options), set }))
  })
}

/**
 * Deletes one row if it is still at `version`, and resolves to the deleted instance. For a paranoid model it sets
 * `deletedAt` instead, as `destroy()` does. It runs no hooks. It joins the current scope. Outside any scope it runs in
 * one of its own.
 *
 * @throws `VersionConflictError` if the row has another version by now. Nothing is written, and by default the scope is
 * not retried.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if an attribute is unknown, or a value
 * is an operator or SQL.
 *
 * @example
 * await deleteVersioned(Document, { where: { id }, version })
 */
export function deleteVersioned<M extends Model>(
  model: ModelStatic<M>,
  options: NoInfer<VersionedDelete<M>>,
): Promise<M> {
  return inScope(model, 'deleteVersioned', 'required', async (tx, table) => {
    const target = { ...options, ...locate(table, options) }
    const deletedAt = table.stamp('deletedAt')
    if (deletedAt !== undefined) {
      const set = stamped(table, { [deletedAt]: new Date() })
      return toInstance(table, await tx.updateVersioned({ ...target, set }))
    }
    // The row could not be read through Sequelize afterwards.
    const [before] = await findLatest(table, options.where, 'UPDATE')
    const deleted = await tx.deleteVersioned(target)
    return before ?? toInstance(table, deleted)
  })
}

/**
 * Reads one row, calls `change` with it, and writes the values that `change` returns, as {@link updateVersioned} does.
 * It resolves to the new instance. If somebody else changed the row in between, the whole scope runs again, so `change`
 * must be safe to repeat. It joins the current scope. Outside any scope it runs in one of its own.
 *
 * @throws `VersionConflictError` if the row changed in between and the scope cannot run again.
 * @throws `RowNotFoundError` if no row matches `where`.
 * @throws `InvalidOptionsError` if `where` is empty or matches several rows, or if an attribute is unknown, or a value
 * is an operator or SQL.
 *
 * @example
 * await modifyVersioned(Account, { where: { id } }, ({ balance }) => ({ balance: balance + 10 }))
 */
export function modifyVersioned<M extends Model>(
  model: ModelStatic<M>,
  options: NoInfer<VersionedRow<M>>,
  change: (instance: M) => NoInfer<ChangesOf<M> | Promise<ChangesOf<M>>>,
): Promise<M> {
  return inScope(model, 'modifyVersioned', 'required', async (tx, table) => {
    const row = await tx.modifyVersioned({ ...options, ...locate(table, options) }, async (stored) => {
      const read = (await toInstance(table, stored)) as M
      const changes = await change(read)
      // The instance itself has been through its setters already.
      if (changes === read) return changesOf(table, read)
      // `{ ...instance.get(), title }` brings along the version and the time of the last change, and means neither.
      const carried = [versionOf(table, options), table.stamp('updatedAt')]
      const isCarried = (name: string, value: unknown): boolean => carried.includes(name) && value === read.get(name)
      const meant = changes && Object.entries(changes).filter(([name, value]) => !isCarried(name, value))
      return toChanges(table, meant && Object.fromEntries(meant))
    })
    return toInstance(table, row)
  })
}

function versionOf({ model }: ModelTable, options: { column?: string | undefined }): string {
  const { version } = model.options
  return options?.column ?? (typeof version === 'string' ? version : 'version')
}

function locate(table: ModelTable, options: { where: object; column?: string | undefined }): StoredRow {
  const where = table.toColumns(options?.where)
  const values = Object.values(where ?? {})
  // The core would not see it beside the condition on `deletedAt`.
  if (values.length === 0 || values.includes(undefined)) {
    throw new InvalidOptionsError('A versioned call needs a where with at least one attribute, and none undefined.')
  }
  return {
    table: table.name,
    where: { ...table.toColumns(table.notDeleted), ...where },
    column: table.column(versionOf(table, options)),
  }
}

/** Puts `values` through the model's setters. Anything but an object is left for the core to refuse. */
async function toChanges(table: ModelTable, values: Row): Promise<Row> {
  if (typeof values !== 'object' || values === null) return values
  const attributes = table.model.getAttributes()
  const blank = table.model.build({}, { raw: true, isNewRecord: false })
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue
    // Without a setter it must have a column, and `set` would ignore a timestamp or a version.
    const hasSetter = Object.hasOwn(attributes, name) && attributes[name]?.set !== undefined
    if (!hasSetter) table.attribute(name)
    blank.set(name, value, { raw: !hasSetter })
    blank.changed(name as keyof Model, true)
  }
  return changesOf(table, blank)
}

async function changesOf(table: ModelTable, instance: Model): Promise<Row> {
  const attributes = table.model.getAttributes()
  const fields = instance.changed() || []
  await instance.validate({ fields, hooks: false })
  const stored = fields.filter((name) => attributes[name] && isStored(attributes[name]))
  return stamped(table, Object.fromEntries(stored.map((name) => [name, instance.getDataValue(name) as unknown])))
}

function stamped(table: ModelTable, changes: Row): Row {
  const updatedAt = table.stamp('updatedAt')
  return table.toColumns(updatedAt === undefined ? changes : { [updatedAt]: new Date(), ...changes })
}

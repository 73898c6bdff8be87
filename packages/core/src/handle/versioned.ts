import * as z from 'zod/mini'
import { check, checkFunction } from '../check.js'
import { quick } from '../quick-schema.js'
import type { Operations, Row, VersionedAccess, VersionedTarget } from '../port/index.js'
import { InvalidOptionsError, VersionConflictError, type Version } from '../errors.js'
import { HELPER } from '../transaction/client.js'
import type { Scope } from '../transaction/scope.js'
import { columnName, isVersion, tableName, whereSchema } from '../row-schemas.js'

type Versioning = Pick<Operations, 'versioned'>

/** Any object will do, such as an ORM's entity or a validated request body. `undefined` leaves a column as it is. */
const changes = z
  .pipe(
    z.custom<object>(
      (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
      'expected an object of columns',
    ),
    z.transform((set): Row => Object.fromEntries(Object.entries(set).filter(([, value]) => value !== undefined))),
  )
  .check(
    z.refine(
      (set) => Object.keys(set).every((name) => columnName.safeParse(name).success),
      'expected names of columns',
    ),
  )

const rowFields = {
  table: tableName,
  where: whereSchema.check(z.refine((where) => Object.keys(where).length > 0, 'expected at least one column')),
  column: z._default(columnName, 'version'),
}
const versionSchema = z.custom<Version>(isVersion, 'expected a whole number, as a number, bigint or string')

const rowSchema = quick(z.strictObject(rowFields))
const deleteSchema = quick(z.strictObject({ ...rowFields, version: versionSchema }))
const updateSchema = quick(z.strictObject({ ...rowFields, version: versionSchema, set: changes }))

export async function updateVersioned(operations: Versioning, scope: Scope, options: unknown): Promise<Row> {
  const { version, set, ...target } = check(updateSchema, options, 'updateVersioned')
  if (Object.hasOwn(set, target.column)) throw versionInSetError(target.column)
  return observed(scope, access(operations, scope, target).update(version, set))
}

export async function deleteVersioned(operations: Versioning, scope: Scope, options: unknown): Promise<Row> {
  const { version, ...target } = check(deleteSchema, options, 'deleteVersioned')
  return observed(scope, access(operations, scope, target).delete(version))
}

export async function modifyVersioned(
  operations: Versioning,
  scope: Scope,
  options: unknown,
  change: (row: Row) => unknown,
): Promise<Row> {
  const target = check(rowSchema, options, 'modifyVersioned')
  checkFunction(change, 'modifyVersioned()')
  const row = access(operations, scope, target)
  const read = await row.read()
  const version = read[target.column] as Version
  // `{ ...row, title }` brings the version along, which is fine as long as it is the one that was read.
  const { [target.column]: carried = version, ...set } = check(changes, await change(read), "modifyVersioned's change")
  if (carried !== version) throw versionInSetError(target.column)
  try {
    return await row.update(version, set)
  } catch (error) {
    if (error instanceof VersionConflictError) scope.conflicts.noteLostUpdate(error)
    throw error
  }
}

function access(operations: Versioning, scope: Scope, target: VersionedTarget): VersionedAccess {
  return operations.versioned(target, (statement) => scope.execute(statement, HELPER))
}

/** The conflict is final, unless `retry.on` lists it. */
async function observed(scope: Scope, write: Promise<Row>): Promise<Row> {
  try {
    return await write
  } catch (error) {
    if (error instanceof VersionConflictError) scope.conflicts.observe(error)
    throw error
  }
}

function versionInSetError(column: string): InvalidOptionsError {
  return new InvalidOptionsError(`A versioned call raises "${column}" itself. Leave it out of the changes.`)
}

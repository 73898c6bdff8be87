import type { FindOptions, Model } from 'sequelize'
import { UnsupportedError } from 'txscope'
import type { Row } from 'txscope/driver'
import { isStored, typeOf } from './attribute-values.js'
import type { ModelTable } from './model-table.js'

type Check = (value: unknown) => boolean

const isText: Check = (value) => typeof value === 'string'
const isFlag: Check = (value) => typeof value === 'boolean' || value === 0 || value === 1

const EVERYWHERE: Readonly<Record<string, Check>> = {
  TINYINT: Number.isSafeInteger,
  SMALLINT: Number.isSafeInteger,
  MEDIUMINT: Number.isSafeInteger,
  INTEGER: Number.isSafeInteger,
  BOOLEAN: isFlag,
  STRING: isText,
  CHAR: isText,
  TEXT: isText,
  UUID: isText,
  ENUM: isText,
}

/** For each dialect, the types whose values the driver reads just as Sequelize does, if they pass the check. */
const READ_ALIKE: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  postgres: { ...EVERYWHERE, BIGINT: isText, DECIMAL: isText, DATE: (value) => value instanceof Date },
  mysql: { ...EVERYWHERE, BIGINT: Number.isSafeInteger, DECIMAL: isText },
  sqlite: { ...EVERYWHERE, BIGINT: Number.isSafeInteger },
}

/**
 * Instances for rows that the current scope has locked or written. Sequelize has parsers and a time zone of its own, so
 * rows with a value that it might read otherwise are read again, through it.
 */
export function toInstances(table: ModelTable, rows: readonly Row[]): Model[] | Promise<Model[]> {
  const { model } = table
  const attributes = Object.entries(model.getAttributes()).filter(([, attribute]) => isStored(attribute))
  const instances: Model[] = []
  for (const row of rows) {
    const values: Row = {}
    for (const [name, attribute] of attributes) {
      const value = table.valueIn(row, name)
      if (!isReadAlike(table, typeOf(attribute), value)) return readAgain(table, rows)
      values[name] = value
    }
    instances.push(model.build(values, { raw: true, isNewRecord: false }))
  }
  return instances
}

export async function toInstance(table: ModelTable, row: Row): Promise<Model> {
  const [instance] = await toInstances(table, [row])
  return instance as Model
}

/** `SHARE` is for rows that are held already. It locks only on MySQL, where a plain read could give an older state. */
export function findLatest(table: ModelTable, where: Row, lock: 'UPDATE' | 'SHARE'): Promise<Model[]> {
  const needsLock = lock === 'UPDATE' || table.model.sequelize?.getDialect() === 'mysql'
  return table.model
    .unscoped()
    .findAll({ where, paranoid: false, hooks: false, lock: needsLock && lock } as FindOptions)
}

function isReadAlike({ model }: ModelTable, type: string | undefined, value: unknown): boolean {
  return value === null || READ_ALIKE[model.sequelize?.getDialect() ?? '']?.[type ?? '']?.(value) === true
}

async function readAgain(table: ModelTable, rows: readonly Row[]): Promise<Model[]> {
  const names = table.model.primaryKeyAttributes
  const keyOf = (row: Row, name: string): unknown => table.valueIn(row, name)
  const isExact = (name: string): boolean =>
    rows.every((row) => isReadAlike(table, typeOf(table.attribute(name)), keyOf(row, name)))
  if (names.length === 0 || !names.every(isExact)) throw unreadable(table)

  // Lists for several columns would match, and on MySQL lock, rows that were not asked for.
  const finding: Row[] =
    names.length === 1
      ? names.map((name) => ({ [name]: rows.map((row) => keyOf(row, name)) }))
      : rows.map((row) => Object.fromEntries(names.map((name) => [name, keyOf(row, name)])))
  const found = (await Promise.all(finding.map((each) => findLatest(table, each, 'SHARE')))).flat()
  const identify = (read: (name: string) => unknown): string => JSON.stringify(names.map((name) => String(read(name))))
  const byKey = new Map(found.map((instance) => [identify((name) => instance.getDataValue(name)), instance]))
  return rows.map((row) => {
    const instance = byKey.get(identify((name) => keyOf(row, name)))
    if (!instance) throw unreadable(table)
    return instance
  })
}

function unreadable({ model }: ModelTable): UnsupportedError {
  return new UnsupportedError(
    `This helper must read the rows of ${model.name} again, and needs a primary key of exact integers or text for that. ` +
      "Use findAll({ lock }), or txscope's own helper on the table.",
  )
}

import type { Model, ModelAttributeColumnOptions, ModelStatic } from 'sequelize'
import { InvalidOptionsError, UnsupportedError } from 'txscope'

/** One of Sequelize's data types. A type that was given as SQL text has neither member. */
interface DataType {
  readonly key?: string
  bindParam?(value: unknown, options: object): unknown
}

const PLACEHOLDER = '?'

/** The name of an attribute's type, such as `'INTEGER'`. */
export function typeOf(attribute: ModelAttributeColumnOptions): string | undefined {
  return (attribute.type as DataType).key
}

export function isStored(attribute: ModelAttributeColumnOptions): boolean {
  return typeOf(attribute) !== 'VIRTUAL'
}

/** The parameter that Sequelize would bind for `value`. */
export function encodeValue(model: ModelStatic<Model>, field: ModelAttributeColumnOptions, value: unknown): unknown {
  const type = field.type as DataType
  if (value === null || value === undefined) return value
  if (isExpression(model, value)) {
    throw new InvalidOptionsError(`This helper takes a value for "${field.field}", and no operator or SQL expression.`)
  }
  if (!type.bindParam) return value

  const bound: unknown[] = []
  function bindParam(param: unknown): string {
    bound.push(param)
    return PLACEHOLDER
  }
  const { timezone } = (model.sequelize as unknown as { options: { timezone: string } }).options
  const sql = type.bindParam(value, { escape: (same: unknown) => same, field, timezone, bindParam })
  if (sql === PLACEHOLDER) return bound[0]
  throw new UnsupportedError(
    `Sequelize writes "${field.field}" with SQL of its own. Use ${model.name}.update() for it.`,
  )
}

function isExpression(model: ModelStatic<Model>, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  const { Utils, Op } = model.sequelize?.Sequelize as unknown as {
    Utils: { SequelizeMethod: new () => object }
    Op: Record<string, symbol>
  }
  if (value instanceof Utils.SequelizeMethod) return true
  return Object.getOwnPropertySymbols(value).some((symbol) => Object.values(Op).includes(symbol))
}

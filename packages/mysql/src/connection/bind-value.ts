import { types } from 'node:util'
import { InvalidOptionsError } from 'txscope'

/** What mysql2 writes as exactly one literal. */
export type Bindable = string | number | bigint | boolean | Date | Uint8Array | null

/**
 * Makes a parameter one value. Left to itself, mysql2 writes an array as a list, an object as assignments or as the SQL
 * that its `toSqlString` gives, and NaN as the name of a column.
 */
export function bindValue(value: unknown): Bindable {
  switch (typeof value) {
    case 'undefined':
      return null
    case 'string':
    case 'bigint':
    case 'boolean':
      return value
    case 'number':
      return Number.isFinite(value) ? value : refuse(String(value))
    case 'object': {
      if (value === null || types.isUint8Array(value)) return value
      if (types.isDate(value)) return Number.isNaN(value.getTime()) ? refuse('an invalid Date') : value
      // A decimal or a date of another library stands for its text, which JSON would put in quotes.
      const { toJSON } = value as { toJSON?: () => unknown }
      const plain: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
      return typeof plain === 'string' ? plain : JSON.stringify(plain)
    }
    default:
      return refuse(`a ${typeof value}`)
  }
}

function refuse(what: string): never {
  throw new InvalidOptionsError(`A parameter is ${what}, which MySQL has no value for. Pass null, or leave it out.`)
}

import { types } from 'node:util'
import { InvalidOptionsError } from 'txscope'

/** A number with more digits than a double has. Whoever makes one has checked that `text` is a numeric literal. */
export class ExactNumber {
  constructor(readonly text: string) {}

  toSqlString(): string {
    return this.text
  }
}

/** What mysql2 writes as exactly one literal. */
export type Bindable = string | number | bigint | boolean | Date | Uint8Array | ExactNumber | null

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
      if (value === null || types.isUint8Array(value) || value instanceof ExactNumber) return value
      if (types.isDate(value)) return Number.isNaN(value.getTime()) ? refuse('an invalid Date') : value
      // A decimal or a date of another library stands for its text, which JSON would put in quotes.
      const { toJSON } = value as { toJSON?: () => unknown }
      const plain: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value
      return typeof plain === 'string' ? plain : jsonOf(plain)
    }
    default:
      return refuse(`a ${typeof value}`)
  }
}

/** The fewest bytes that a value takes in a statement. Bytes are written in hexadecimal. */
export function leastBytes(value: Bindable): number {
  if (typeof value === 'string') return value.length
  return types.isUint8Array(value) ? 2 * value.length : 1
}

function jsonOf(value: unknown): string {
  const json = JSON.stringify(value)
  if (json === '{}') checkNothingIsLost(value as object)
  return json
}

/** JSON also writes `{}` for an object whose content it cannot see, such as a Set, a Map or `mysql.raw()`. */
function checkNothingIsLost(value: object): void {
  if (typeof (value as { toSqlString?: unknown }).toSqlString === 'function') {
    throw new InvalidOptionsError(
      'A parameter is mysql.raw() or another object with toSqlString, but here a parameter is one value and never SQL. ' +
        'Write that SQL into the statement, or use txm.pool.query.',
    )
  }
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
  if (kind === 'Object') return
  throw new InvalidOptionsError(
    `A parameter is of type ${kind}, which would be stored as {} and lose its content. ` +
      'Pass an array or a plain object, such as [...set] or Object.fromEntries(map).',
  )
}

function refuse(what: string): never {
  throw new InvalidOptionsError(`A parameter is ${what}, which MySQL has no value for. Pass null, or leave it out.`)
}

import { InvalidOptionsError } from 'txscope'

/**
 * Makes both libraries take the same parameters. Left alone, node:sqlite reads a `Date` or an array in first place as
 * a set of named parameters, binds the others one place early, and says nothing.
 */
export function bindable(value: unknown, index: number): unknown {
  if (value === undefined) return null
  if (typeof value === 'boolean') return value ? 1n : 0n
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1)
  if (type === 'Object' && index === 0 && isPlain(value)) return value
  throw new InvalidOptionsError(
    `SQLite cannot store parameter ${index + 1}, which is of type ${type}. ` +
      'Pass a number, bigint, string, boolean, Uint8Array or null: a date as toISOString(), say, and JSON as text.',
  )
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

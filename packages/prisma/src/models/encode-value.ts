import { InvalidOptionsError } from 'txscope'
import { dateText, sqliteDate } from '../stored-date.js'
import type { Field } from './read-schema.js'
import type { Storage } from './storage.js'

/** A field's value as Prisma would store it. `undefined` is left for the core to judge. */
export function encodeValue(value: unknown, field: Field, storage: Storage): unknown {
  if (!field.isList || !Array.isArray(value)) return encodeOne(value, field, storage)
  return value.map((element) => encodeOne(element, field, storage))
}

function encodeOne(value: unknown, field: Field, storage: Storage): unknown {
  if (value === undefined) return value
  if (field.type === 'Json') return encodeJson(value, field)
  if (value === null || value instanceof Uint8Array) return value
  if (field.type === 'DateTime') return encodeDate(value, field, storage)
  if (field.values)
    return field.values.get(value as string) ?? refuse(field, `one of ${[...field.values.keys()].join(', ')}`)
  if (typeof value !== 'object') return value
  const { toFixed } = value as { toFixed?: () => string }
  return field.type === 'Decimal' && toFixed ? toFixed.call(value) : refuse(field, `a plain ${field.type}`)
}

function encodeJson(value: unknown, field: Field): string | null {
  const marker = value?.constructor?.name
  if (marker === 'DbNull' || (value === null && field.isOptional)) return null
  return JSON.stringify(marker === 'JsonNull' ? null : value)
}

function encodeDate(value: unknown, field: Field, storage: Storage): string | number {
  const date = typeof value === 'string' ? new Date(value) : value
  if (!(date instanceof Date) || Number.isNaN(date.getTime())) return refuse(field, 'a valid Date')
  if (storage.system === 'sqlite') return sqliteDate(date, storage.timestampFormat)
  return dateText(date, field.columnType) + (field.columnType?.endsWith('tz') ? '+00' : '')
}

function refuse(field: Field, expected: string): never {
  throw new InvalidOptionsError(
    `"${field.name}" must be ${expected}. txscope's helpers take values, and not Prisma's filters or operations.`,
  )
}

import { parse as parseArray } from 'postgres-array'
import type { Field } from './read-schema.js'
import type { Storage } from './storage.js'

const HOUR_MS = 3_600_000

/** Makes the `Decimal` of the client's own copy of Prisma. */
export type ToDecimal = (text: string) => unknown

/** What Prisma would give for a value that the database client has read, or for that value's text. */
export function decodeValue(value: unknown, field: Field, storage: Storage, toDecimal: ToDecimal): unknown {
  if (!field.isList) return decodeOne(value, field, storage, toDecimal)
  const list = typeof value === 'string' ? parseArray(value) : ((value ?? []) as unknown[])
  return list.map((element) => decodeOne(element, field, storage, toDecimal))
}

/** Whether the database client may have changed `value` in reading it, so that only its text is to be trusted. */
export function isDoubtful(value: unknown, field: Field, storage: Storage): boolean {
  if (field.isList && Array.isArray(value)) return value.some((element) => isDoubtful(element, field, storage))
  if (field.type === 'BigInt') return typeof value === 'number' && !Number.isSafeInteger(value)
  if (field.type === 'Decimal') return typeof value === 'number' && storage.system !== 'sqlite'
  if (!(value instanceof Date) || field.columnType === 'Timestamptz' || storage.zone !== 'local') return false
  // Just after the clocks go forward, it may be a time from the skipped hour, which Date has moved.
  return new Date(value.getTime() - 2 * HOUR_MS).getTimezoneOffset() > value.getTimezoneOffset()
}

function decodeOne(value: unknown, field: Field, storage: Storage, toDecimal: ToDecimal): unknown {
  if (value === null) return null
  switch (field.type) {
    case 'Int':
    case 'Float':
      return Number(value)
    case 'BigInt':
      return BigInt(value as string)
    case 'Decimal':
      return toDecimal(field.columnType === 'Money' ? moneyText(value as string) : `${value as string}`)
    case 'Boolean':
      return Boolean(Number(value instanceof Uint8Array ? value[0] : value))
    case 'DateTime':
      return decodeDate(value as Date, field, storage)
    case 'Json':
      return storage.parsesJson || typeof value === 'object' ? value : JSON.parse(value as string)
    case 'Bytes':
      return new Uint8Array(value as Uint8Array)
    default:
      return [...(field.values ?? [])].find(([, stored]) => stored === value)?.[0] ?? value
  }
}

function moneyText(formatted: string): string {
  return formatted.replaceAll(/[^\d.-]/g, '')
}

/** Prisma stores UTC in columns that have no zone, and the database client reads those in a zone of its own. */
function decodeDate(value: Date | string | number | bigint, field: Field, { zone }: Storage): Date {
  if (typeof value === 'string') return parseUtc(value)
  if (typeof value !== 'object') return new Date(Number(value))
  if (field.columnType === 'Timestamptz') return value
  if (zone !== 'local') return new Date(value.getTime() - Date.parse(`1970-01-01T00:00${zone}`))
  const utc = new Date(0)
  utc.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate())
  utc.setUTCHours(value.getHours(), value.getMinutes(), value.getSeconds(), value.getMilliseconds())
  return utc
}

/** A day, a time or both, with or without an offset. */
function parseUtc(text: string): Date {
  const [, day = '1970-01-01', time = '00:00', offset = 'Z'] = /^(\d+-\d+-\d+)?[ T]?([\d:.]+)?(.+)?$/.exec(text) ?? []
  return new Date(`${day}T${time}${offset.length === 3 ? `${offset}:00` : offset}`)
}

import type { Column } from 'drizzle-orm'
import type { System } from '../client/systems.js'

/** Stands for a value that the pool may have changed in reading it, such as a time that has lost its microseconds. */
export const DOUBTFUL = Symbol('doubtful')

const HOUR_MS = 3_600_000

/** From a value as the pool reads it, to the value that Drizzle's own query would have got from the driver. */
export type ToDriverValue = (value: unknown) => unknown

/** Drizzle reads some types with parsers of its own, which the engine's statements do not have. */
export function driverValueOf(column: Column, system: System): ToDriverValue {
  const { dimensions, withTimezone } = column as { dimensions?: number; withTimezone?: boolean }
  if (dimensions) return () => DOUBTFUL
  if (system.plainTypes.test(column.getSQLType()) || column.columnType === 'PgEnumColumn') return plainValue
  if (!system.hasLocalDates || column.columnType !== 'PgTimestamp') return () => DOUBTFUL
  return withTimezone ? zonedText : wallClockText
}

function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return DOUBTFUL
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? DOUBTFUL : value
}

function zonedText(value: unknown): unknown {
  return isOrdinaryDate(value) ? `${utcText(value)}+00` : DOUBTFUL
}

function wallClockText(value: unknown): unknown {
  if (!isOrdinaryDate(value)) return DOUBTFUL
  const offsetMinutes = value.getTimezoneOffset()
  // Just after the clocks go forward, it may be a time from the skipped hour, which Date has moved.
  if (new Date(value.getTime() - 25 * HOUR_MS).getTimezoneOffset() !== offsetMinutes) return DOUBTFUL
  return utcText(new Date(value.getTime() - offsetMinutes * 60_000))
}

/** Older times have offsets with seconds in them, and later ones a longer year. */
function isOrdinaryDate(value: unknown): value is Date {
  return value instanceof Date && value.getUTCFullYear() > 1972 && value.getUTCFullYear() < 9999
}

function utcText(date: Date): string {
  return date.toISOString().slice(0, -1).replace('T', ' ')
}

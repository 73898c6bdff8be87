import type { ScopedPrismaOptions } from './options.js'

/** A date as Prisma writes it on PostgreSQL and MySQL: in UTC, and only the part that a column of that type holds. */
export function dateText(date: Date, columnType: string | undefined): string {
  const [day, time] = date.toISOString().slice(0, -1).split('T') as [string, string]
  const type = columnType?.toUpperCase()
  if (type === 'DATE') return day
  return type === 'TIME' || type === 'TIMETZ' ? time : `${day} ${time}`
}

/** A date as Prisma writes it on SQLite. */
export function sqliteDate(date: Date, format: ScopedPrismaOptions['timestampFormat']): string | number {
  return format === 'unixepoch-ms' ? date.getTime() : date.toISOString().replace('Z', '+00:00')
}

import type { Report } from './finding.js'
import { examineMysql } from './mysql/examine-mysql.js'
import { examinePostgres } from './postgres/examine-postgres.js'
import { examineSqlite } from './sqlite/examine-sqlite.js'
import type { Target } from './target.js'

/** Connects, looks once, and disconnects. */
export async function examine(target: Target, olderThanMs: number): Promise<Report> {
  if (target.kind === 'sqlite') return examineSqlite(target.path)
  return (target.kind === 'postgres' ? examinePostgres : examineMysql)(target.url, olderThanMs)
}

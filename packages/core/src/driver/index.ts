export {
  check,
  checkFunction,
  functionSchema,
  MAX_TIMER_MS,
  optionsSchema,
  timerMsSchema,
  type Schema,
  type SchemaIssue,
} from '../check.js'
export type * from '../port/index.js'
export { migrationSql } from '../sql/migration.js'
export { noDialect } from '../sql/no-dialect.js'
export type { Token } from '../sql/scanner.js'
export { sqlOperations } from '../sql/sql-operations.js'
export { SqlReader } from '../sql/sql-reader.js'
export { quoteTable } from '../sql/sql-writer.js'
export type { SqlStatement } from '../sql/statement-builder.js'
export { decodeValue, encodeValue } from '../storage/stored-value.js'
export { backoffMs, type Backoff } from '../time/backoff.js'
export { sleep } from '../time/clock.js'
export { engineOf, type ManagerEngine } from './engine-of.js'

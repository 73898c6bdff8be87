import { writeFileSync } from 'node:fs'

/**
 * Creates the file that TXSCOPE_MYSQL_MARK names. CI gives each test file a name of its own there, and so learns which
 * files reach for MariaDB, also from a child process, and must run again on MySQL.
 */
export function markMysqlUse(): void {
  if (process.env.TXSCOPE_MYSQL_MARK) writeFileSync(process.env.TXSCOPE_MYSQL_MARK, '')
}

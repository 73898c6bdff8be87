import type pg from 'pg'
import { quoteName, quoteText } from './quote.js'

/** A connected server, and what every check needs to know of it. */
export interface Server {
  database: string
  role: string
  isStandby: boolean
  /** Whether the role may see what other roles' connections do. */
  seesAll: boolean
  query<Row extends object>(sql: string): Promise<Row[]>
  /** A setting as SHOW gives it to this role in this database. */
  setting(name: string): string
  /** The SQL that changes a setting in the place where it is now set, or else at `level`. */
  change(name: string, value: string, level?: 'system' | 'database'): string[]
}

interface Setting {
  name: string
  value: string
  source: string
  context: string
}

export async function readServer(client: pg.Client): Promise<Server> {
  const query = async <Row extends object>(sql: string): Promise<Row[]> => (await client.query<Row>(sql)).rows
  const [facts] = await query<Pick<Server, 'database' | 'role' | 'isStandby' | 'seesAll'>>(`
    select current_database() as database, session_user as role, pg_is_in_recovery() as "isStandby",
      pg_has_role('pg_read_all_stats', 'usage') as "seesAll"`)
  const rows = await query<Setting>('select name, current_setting(name) as value, source, context from pg_settings')
  const find = (name: string): Setting => {
    const setting = rows.find((row) => row.name === name)
    if (!setting) throw new Error(`it has no setting ${name}.`)
    return setting
  }
  return {
    ...facts!,
    query,
    setting: (name) => find(name).value,
    change: (name, value, level = 'system') => change(find(name), value, level, facts!),
  }
}

function change(
  { name, source, context }: Setting,
  value: string,
  level: 'system' | 'database',
  { role, database }: Pick<Server, 'role' | 'database'>,
): string[] {
  const set = `SET ${name} = ${quoteText(value)};`
  if (source === 'client') return [`-- Take ${name} out of the connection's URL or PGOPTIONS.`]
  if (source === 'database user') return [`ALTER ROLE ${quoteName(role)} IN DATABASE ${quoteName(database)} ${set}`]
  if (source === 'user') return [`ALTER ROLE ${quoteName(role)} ${set}`]
  if (source === 'database' || level === 'database') return [`ALTER DATABASE ${quoteName(database)} ${set}`]
  if (source === 'global') return [`ALTER ROLE ALL ${set}`]
  if (source === 'command line') return [`-- Take ${name} off the server's command line, and restart it.`]
  return [`ALTER SYSTEM ${set}`, context === 'postmaster' ? '-- Then restart the server.' : 'SELECT pg_reload_conf();']
}

import type { Connection, QueryOptions } from 'mysql2/promise'
import { PATIENCE_MS } from '../patience.js'

/** A connected server, and what every check needs to know of it. */
export interface Server {
  isMariadb: boolean
  /** The doctor's account, quoted for GRANT. */
  account: string
  query<Row>(sql: string): Promise<Row[]>
  /** Resolves to `undefined` if the account lacks the privilege. */
  queryIfAllowed<Row>(sql: string, typeCast?: QueryOptions['typeCast']): Promise<Row[] | undefined>
  /** A global variable, or `undefined` if this server has none of that name. */
  variable(name: string): string | undefined
  /** The SQL that changes a global variable for good. */
  change(name: string, value: string): string[]
}

const ACCESS_DENIED = ['ER_SPECIFIC_ACCESS_DENIED_ERROR', 'ER_TABLEACCESS_DENIED_ERROR', 'ER_XAER_RMERR']

export async function readServer(connection: Connection): Promise<Server> {
  const query = async <Row>(sql: string, typeCast: QueryOptions['typeCast'] = true): Promise<Row[]> =>
    (await connection.query({ sql, typeCast, timeout: PATIENCE_MS }))[0] as Row[]
  const rows = await query<{ Variable_name: string; Value: string }>('show global variables')
  const variables = new Map(rows.map((row) => [row.Variable_name, row.Value]))
  const [{ account } = { account: '' }] = await query<{ account: string }>('select current_user() as account')
  const at = account.lastIndexOf('@')
  const isMariadb = variables.has('max_statement_time')
  return {
    isMariadb,
    account: `${quoteName(account.slice(0, at))}@${quoteName(account.slice(at + 1))}`,
    query,
    queryIfAllowed: <Row>(sql: string, typeCast?: QueryOptions['typeCast']) =>
      query<Row>(sql, typeCast).catch((error: { code: string }) => {
        if (ACCESS_DENIED.includes(error.code)) return undefined
        throw error
      }),
    variable: (name) => variables.get(name),
    change: (name, value) =>
      isMariadb
        ? [`SET GLOBAL ${name} = ${value}; -- and in the option file, to outlast a restart`]
        : [`SET PERSIST ${name} = ${value};`],
  }
}

export function quoteName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``
}

import { UnsupportedError } from 'txscope'
import { SqlReader, type Replication, type Send } from 'txscope/driver'
import { syntaxFor } from './syntax.js'

/** The transactions that a primary has committed. MariaDB lists the last of each domain, and MySQL all of them. */
type LogPosition =
  | { readonly kind: 'mysql'; readonly executed: string }
  | { readonly kind: 'mariadb'; readonly last: string; readonly serverId: string }

// Neither server knows the other's variables, so one statement asks each in a comment that only it runs. MariaDB skips
// those for the versions of MySQL from 5.7 on. SHOW VARIABLES would cut a long set short.
const POSITION =
  'SELECT @@server_id AS server /*M! , @@log_bin + 0 AS logs, @@gtid_binlog_pos AS last */ ' +
  '/*!80000 , @@gtid_mode AS mode, @@GLOBAL.gtid_executed AS executed */'

const READ_ONLY =
  "SHOW SESSION VARIABLES WHERE Variable_name IN ('read_only', 'innodb_read_only', 'transaction_read_only', " +
  "'tx_read_only') AND Value <> 'OFF'"

const reader = new SqlReader(syntaxFor())
const READS = new Set(['select', 'with', 'table', 'values', 'show'])
const LEAVES_STATE = /:=|\binto\b|get_lock|found_rows|;\s*\S/i

/** Replication by the binary log, with global transaction ids. */
export const replication: Replication<LogPosition> = {
  async position(send) {
    const { server = '', logs, last, mode, executed = '' } = (await ask(send, POSITION)) ?? {}
    if (mode === 'ON') return { kind: 'mysql', executed }
    if (logs === '1' && last) return { kind: 'mariadb', last, serverId: server }
    const remedy = mode === undefined ? 'log_bin' : 'gtid_mode'
    throw new UnsupportedError(`The primary has logged no global transaction ids. Turn ${remedy} on.`)
  },

  async hasReached(position, send) {
    if (position.kind === 'mysql') {
      const sql = 'SELECT 1 AS one FROM DUAL WHERE GTID_SUBSET(?, @@GLOBAL.gtid_executed)'
      return (await ask(send, sql, [position.executed])) !== undefined
    }
    const applied = gtidsIn((await ask(send, 'SELECT @@gtid_slave_pos AS applied'))?.applied ?? '')
    // MASTER_GTID_WAIT compares only the numbers, which a replica of another primary may have passed as well.
    return gtidsIn(position.last).every(({ domain, server, number }) => {
      const own = applied.find((gtid) => gtid.domain === domain)
      if (!own || own.number < number) return false
      return own.server === server || (own.number > number && own.server === position.serverId)
    })
  },

  isDemoted: async (send) => (await ask(send, READ_ONLY)) !== undefined,
  // A replica is a whole server, and runs any read.
  needsPrimary: () => false,
  isPlainRead: ({ sql }) => READS.has(reader.verb(sql)) && !LEAVES_STATE.test(sql),
}

function gtidsIn(position: string): { domain: string; server: string; number: bigint }[] {
  return [...position.matchAll(/(\d+)-(\d+)-(\d+)/g)].map(([, domain = '', server = '', number = '']) => ({
    domain,
    server,
    number: BigInt(number),
  }))
}

async function ask(send: Send, sql: string, params?: unknown[]): Promise<Partial<Record<string, string>> | undefined> {
  const [row] = (await send({ sql, params, isInternal: true })).rows
  return row && Object.fromEntries(Object.entries(row).map(([name, value]) => [name, String(value)]))
}

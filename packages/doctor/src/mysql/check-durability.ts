import { fail, ok, warn, type Finding } from '../finding.js'
import { quoteName, type Server } from './server.js'

export async function checkDurability(server: Server): Promise<Finding[]> {
  return [checkLogFlush(server), checkDoublewrite(server), checkBinaryLog(server), await checkEngines(server)]
}

function checkLogFlush(server: Server): Finding {
  const name = 'innodb_flush_log_at_trx_commit'
  const value = server.variable(name)
  if (value !== '0' && value !== '2') return ok(name, `${value}: COMMIT waits for the disk.`)
  const event = value === '0' ? 'a crash' : 'a power cut'
  const message = `${value}. COMMIT answers before the log is on disk, so ${event} loses commits that were confirmed.`
  return fail(name, message, server.change(name, '1'))
}

function checkDoublewrite(server: Server): Finding {
  const name = 'innodb_doublewrite'
  const value = server.variable(name)
  if (value === 'ON' || value === 'DETECT_AND_RECOVER') return ok(name, 'On: a half-written page can be repaired.')
  return fail(
    name,
    `${value}. A power cut can leave a half-written page that recovery cannot repair, unless the storage rules that out.`,
    [`-- Set ${name} = ON in the option file, and restart the server.`],
  )
}

function checkBinaryLog(server: Server): Finding {
  const name = 'sync_binlog'
  const value = server.variable(name)
  if (server.variable('log_bin') !== 'ON') return ok(name, 'There is no binary log to keep in step.')
  if (value === '1') return ok(name, '1: the binary log is on disk at each commit.')
  const message = `${value}. After a power cut the binary log, and so each replica, can lack commits that this server has.`
  return warn(name, message, server.change(name, '1'))
}

async function checkEngines(server: Server): Promise<Finding> {
  const check = 'non_transactional_tables'
  const tables = await server.query<{ db: string; name: string; engine: string }>(`
    select t.table_schema as db, t.table_name as name, t.engine as engine
    from information_schema.tables t join information_schema.engines e on e.engine = t.engine
    where t.table_type in ('BASE TABLE', 'SYSTEM VERSIONED') and e.transactions <> 'YES'
      and t.table_schema not in ('mysql', 'sys', 'information_schema', 'performance_schema')
      and (database() is null or database() = 'mysql' or t.table_schema = database())
    order by 1, 2`)
  if (tables.length === 0) return ok(check, 'Every table that this account can see has transactions.')
  return fail(
    check,
    `${tables.length} without transactions. ROLLBACK does not undo a write to such a table, and a retry repeats it.`,
    tables.map(({ db, name }) => `ALTER TABLE ${quoteName(db)}.${quoteName(name)} ENGINE = InnoDB;`),
    tables.map(({ db, name, engine }) => `${db}.${name} (${engine})`),
  )
}

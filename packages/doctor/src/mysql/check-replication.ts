import { ok, warn, type Finding } from '../finding.js'
import { FRESH, freshWorks, LAG } from '../replicas/lag.js'
import { checkChannels, readChannels } from './check-channels.js'
import type { Server } from './server.js'

/** Checks the server as a replica, or else as a primary. */
export async function checkReplication(server: Server, olderThanMs: number, password?: string): Promise<Finding[]> {
  const channels = await readChannels(server, password)
  if (channels?.length) return [checkChannels(channels, olderThanMs), checkFreshReads(server, 'replica')]

  const followers = await readFollowers(server)
  const fresh = checkFreshReads(server, followers?.length ? 'primary' : 'unknown')
  const missing = [
    ...(channels ? [] : [server.isMariadb ? 'REPLICA MONITOR' : 'REPLICATION CLIENT']),
    ...(followers ? [] : ['PROCESS']),
  ]
  if (!channels || !followers) {
    const unseen = channels ? 'has replicas' : 'is a replica, or how far behind'
    const grant = `GRANT ${missing.join(', ')} ON *.* TO ${server.account};`
    return [warn(LAG, `This account may not see whether the server ${unseen}.`, [grant]), fresh]
  }
  if (followers.length === 0) return [fresh]
  const message = `${followers.length} connected. A primary is not told their lag, so run txscope-doctor on each.`
  return [ok(LAG, message, followers), fresh]
}

/** The connections that read the binary log; `undefined` if the account may not see them. */
async function readFollowers(server: Server): Promise<string[] | undefined> {
  if (server.variable('log_bin') !== 'ON') return []
  // Without PROCESS the list of connections is only shorter, while this table is refused.
  if (!(await server.queryIfAllowed('select 1 from information_schema.innodb_metrics limit 1'))) return undefined
  const rows = await server.query<{ name: string }>(
    "select concat(user, ' at ', host) as name from information_schema.processlist where command like 'Binlog Dump%'",
  )
  return rows.map(({ name }) => name)
}

/** Without GTIDs it is a warning only where replication is seen: most servers that have none need none. */
function checkFreshReads(server: Server, role: 'primary' | 'replica' | 'unknown'): Finding {
  const gap = missingGtids(server, role === 'replica')
  if (!gap) return freshWorks()
  const message = `${gap.reason}, so replica: 'fresh' cannot use a replica, and always goes to the primary.`
  return role === 'unknown' ? ok(FRESH, `No replication is seen. ${message}`) : warn(FRESH, message, [gap.fix])
}

function missingGtids(server: Server, isReplica: boolean): { reason: string; fix: string } | undefined {
  if (!server.isMariadb) {
    const mode = server.variable('gtid_mode')
    if (mode === 'ON') return undefined
    return {
      reason: `gtid_mode is ${mode}`,
      fix: '-- Set enforce_gtid_consistency and then, one step at a time, gtid_mode to ON, on the primary and its replicas.',
    }
  }
  // A replica of MariaDB notes the GTIDs that it applies, with or without a log of its own.
  if (server.variable(isReplica ? 'gtid_slave_pos' : 'gtid_binlog_pos')) return undefined
  if (!isReplica && server.variable('log_bin') !== 'ON') {
    return { reason: 'log_bin is OFF', fix: '-- Set log_bin in the option file, and restart the server.' }
  }
  return {
    reason: `This server has ${isReplica ? 'applied' : 'logged'} no GTID yet`,
    fix: '-- A primary that is MariaDB gives one to its next write.',
  }
}

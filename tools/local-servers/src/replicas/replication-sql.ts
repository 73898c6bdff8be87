import type { MariadbServer } from '../mariadb.js'
import type { MysqlFlavour, Settings } from '../mysql-flavour.js'

/** How MariaDB or MySQL spells replication by GTID. */
export interface ReplicationSql {
  /** For the primary and its replicas alike. */
  readonly settings: Settings
  /** What makes the primary's commits wait until the replica has received them: its settings, and the primary's statements. */
  readonly synchronous: { readonly replica: Settings; readonly primary: readonly string[] }
  /** The variable that makes a server refuse writes. */
  readonly readOnly: string
  /** Run on the primary before its first replica, so that `readOnly` holds for `root` too. */
  preparePrimary(primary: MariadbServer): string[]
  /** An account that can still set `readOnly` then. */
  readonly operator: string
  /** Run on a copy of the primary's data, to go on from where the copy ends. */
  follow(primary: MariadbServer): string[]
  /** Selects, as `position`, all that the server has committed. */
  readonly committed: string
  /** The column of SHOW REPLICA STATUS with all that the replica has received. */
  readonly receivedColumn: string
  /** Selects a row if the replica has applied the position in its parameter. */
  readonly hasApplied: string
}

export const REPLICATION_SQL: Record<MysqlFlavour['name'], ReplicationSql> = {
  MariaDB: {
    settings: { log_bin: 'binlog', relay_log: 'relay', log_slave_updates: 1, gtid_strict_mode: 1 },
    synchronous: {
      replica: { rpl_semi_sync_slave_enabled: 1 },
      primary: [
        "set global rpl_semi_sync_master_wait_point = 'AFTER_SYNC', rpl_semi_sync_master_timeout = 3600000",
        'set global rpl_semi_sync_master_enabled = 1',
      ],
    },
    readOnly: 'read_only',
    preparePrimary: ({ password }) => [
      `grant all on *.* to operator@'127.0.0.1' identified by '${password}'`,
      `revoke read_only admin on *.* from root@'127.0.0.1'`,
    ],
    operator: 'operator',
    follow: ({ host, port, user, password }) => [
      'set global gtid_slave_pos = @@gtid_binlog_pos',
      `change master to master_host = '${host}', master_port = ${port}, master_user = '${user}',
        master_password = '${password}', master_use_gtid = slave_pos, master_connect_retry = 1`,
    ],
    committed: 'select @@gtid_binlog_pos as position',
    receivedColumn: 'Gtid_IO_Pos',
    hasApplied: 'select 1 from dual where master_gtid_wait(?, 0) = 0',
  },
  MySQL: {
    settings: {
      log_bin: 'binlog',
      relay_log: 'relay',
      gtid_mode: 'ON',
      enforce_gtid_consistency: 'ON',
      // After a crash the replica fetches again what it had not applied.
      relay_log_recovery: 'ON',
    },
    synchronous: {
      replica: { plugin_load_add: 'semisync_replica.so', rpl_semi_sync_replica_enabled: 1 },
      primary: [
        "install plugin rpl_semi_sync_source soname 'semisync_source.so'",
        'set global rpl_semi_sync_source_timeout = 3600000, global rpl_semi_sync_source_enabled = 1',
      ],
    },
    readOnly: 'super_read_only',
    preparePrimary: () => [],
    operator: 'root',
    follow: ({ host, port, user, password }) => [
      `change replication source to source_host = '${host}', source_port = ${port}, source_user = '${user}',
        source_password = '${password}', source_auto_position = 1, source_connect_retry = 1, source_retry_count = 0`,
    ],
    committed: 'select @@global.gtid_executed as position',
    receivedColumn: 'Retrieved_Gtid_Set',
    hasApplied: 'select 1 from dual where gtid_subset(?, @@global.gtid_executed)',
  },
}

import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { findBinary } from './find-binary.js'
import type { Sandbox } from './sandbox.js'

export type Settings = Record<string, string | number>

/** What differs between running MariaDB and running Oracle's MySQL. */
export interface MysqlFlavour {
  readonly name: 'MariaDB' | 'MySQL'
  /** What every server starts with, unless a test says otherwise. */
  readonly settings: Settings
  /** The server's program. */
  binary(): string
  /** Makes the folder `data` in the sandbox, with this password for `root`. */
  install(sandbox: Sandbox, password: string): Promise<void>
}

const SMALL_MARIADB = { innodb_log_file_size: '16M', innodb_buffer_pool_size: '64M' }

const SMALL_MYSQL = {
  innodb_redo_log_capacity: '32M',
  innodb_buffer_pool_size: '64M',
  // The defaults of Oracle's builds. conda-forge's is compiled for utf8mb3.
  character_set_server: 'utf8mb4',
  collation_server: 'utf8mb4_0900_ai_ci',
  mysql_native_password: 'ON',
}

/** The system's MariaDB. */
export const MARIADB: MysqlFlavour = {
  name: 'MariaDB',
  settings: { ...SMALL_MARIADB, character_set_server: 'utf8mb4' },
  binary: () => findBinary('mariadbd') ?? 'mariadbd',
  async install(sandbox, password) {
    const setPassword = `update mysql.global_priv set priv = json_set(priv,
      '$.plugin', 'mysql_native_password', '$.authentication_string', password('${password}')) where user = 'root';\n`
    await sandbox.run(findBinary('mariadb-install-db') ?? 'mariadb-install-db', [
      '--no-defaults',
      `--datadir=${sandbox.path('data')}`,
      `--extra-file=${sandbox.writeFile('password.sql', setPassword)}`,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
      '--skip-name-resolve',
      ...asArguments(SMALL_MARIADB),
    ])
  },
}

/** The MySQL that TXSCOPE_MYSQL_BIN names. */
const MYSQL: MysqlFlavour = {
  name: 'MySQL',
  // The X plugin would listen on a fixed port of every interface. TLS is off, as it is in MariaDB.
  settings: { ...SMALL_MYSQL, loose_mysqlx: 'OFF', tls_version: '' },
  binary() {
    const folder = resolve(process.env.TXSCOPE_MYSQL_BIN ?? '')
    const binary = join(folder, 'mysqld')
    if (!existsSync(binary)) throw new Error(`TXSCOPE_MYSQL_BIN names ${folder}, which has no mysqld.`)
    return binary
  },
  async install(sandbox, password) {
    // Without TLS, mysql2 refuses the first login by MySQL's default method after each start.
    const makeRoot = [
      `rename user root@localhost to root@'127.0.0.1';`,
      `alter user root@'127.0.0.1' identified with mysql_native_password by '${password}';`,
    ]
    await sandbox.run(this.binary(), [
      '--no-defaults',
      '--initialize-insecure',
      `--datadir=${sandbox.path('data')}`,
      `--init-file=${sandbox.writeFile('password.sql', `${makeRoot.join('\n')}\n`)}`,
      ...asArguments({ ...SMALL_MYSQL, innodb_doublewrite: 'OFF', innodb_flush_method: 'nosync' }),
    ])
  },
}

/** What this run tests: MySQL if TXSCOPE_MYSQL_BIN names the folder of a `mysqld`, and otherwise MariaDB. */
export const mysqlFlavour: MysqlFlavour = process.env.TXSCOPE_MYSQL_BIN ? MYSQL : MARIADB

function asArguments(settings: Settings): string[] {
  return Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
}

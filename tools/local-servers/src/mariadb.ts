import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { createConnection } from 'mysql2/promise'
import { findOptionalServer, type OptionalServer } from './find-binary.js'
import { freePort } from './free-port.js'
import { markMysqlUse } from './mark-mysql-use.js'
import { MARIADB, mysqlFlavour, type MysqlFlavour, type Settings } from './mysql-flavour.js'
import { Sandbox } from './sandbox.js'
import type { ServerProcess } from './server-process.js'

export interface MariadbOptions {
  /** Server settings, as in an option file. */
  settings?: Settings
  /** The password of `root`, in letters and digits. The default is a random one. */
  password?: string
}

/** Whether the system has MariaDB, or MySQL takes its place. */
export function findMariadb(): OptionalServer {
  return findOptionalServer({
    name: 'MariaDB',
    binaries: mysqlFlavour === MARIADB ? ['mariadbd', 'mariadb-install-db'] : [],
    install: 'apt-get install mariadb-server',
  })
}

/**
 * Starts a new server on a free loopback port: MariaDB, or in its place the MySQL that TXSCOPE_MYSQL_BIN names. Its
 * data is gone after `close()`.
 */
export async function startMariadb({
  settings = {},
  password = randomBytes(12).toString('hex'),
}: MariadbOptions = {}): Promise<MariadbServer> {
  markMysqlUse()
  const sandbox = new Sandbox(mysqlFlavour.name.toLowerCase())
  return sandbox.removeOnFailure(async () => {
    await mysqlFlavour.install(sandbox, password)
    const server = new MariadbServer(sandbox, mysqlFlavour, await freePort(), password, settings)
    await server.start()
    return server
  })
}

/** A running or stopped server that keeps its port and data until `close()`. */
export class MariadbServer {
  readonly host = '127.0.0.1'
  readonly user = 'root'
  readonly port: number
  readonly password: string
  /** Connects as a superuser, to no database. */
  readonly url: string
  readonly flavour: MysqlFlavour
  readonly #sandbox: Sandbox
  #settings: Settings
  #process: ServerProcess | undefined

  constructor(sandbox: Sandbox, flavour: MysqlFlavour, port: number, password: string, settings: Settings) {
    this.port = port
    this.password = password
    this.url = `mysql://${this.user}:${password}@${this.host}:${port}/`
    this.#sandbox = sandbox
    this.flavour = flavour
    this.#settings = settings
  }

  /** Starts the stopped server, with `settings` added to those it had, and waits until it takes statements. */
  async start({ settings }: Pick<MariadbOptions, 'settings'> = {}): Promise<void> {
    this.configure(settings)
    this.#process = this.#sandbox.spawn(this.flavour.binary(), [`--defaults-file=${this.#writeConfiguration()}`])
    // A Galera node takes connections before it has caught up, but reads no table until then.
    await this.#process.waitUntil(async () => (await this.query('select 1 from mysql.user limit 1')).length > 0)
  }

  /** Adds settings for the next start. */
  configure(settings: Settings = {}): void {
    this.#settings = { ...this.#settings, ...settings }
  }

  /** Shuts down in good order. */
  async stop(): Promise<void> {
    await this.#process?.stop('SIGTERM')
  }

  /** A crash: the next start recovers from the log. */
  async kill(): Promise<void> {
    await this.#process?.stop('SIGKILL')
  }

  /** Stops in good order and starts again, on the same port. */
  async restart(): Promise<void> {
    await this.stop()
    await this.start()
  }

  /**
   * Starts another server from a copy of this one's data, with `settings` added to this one's. This server is stopped
   * for the copy and started again.
   */
  async startCopy({ settings }: Pick<MariadbOptions, 'settings'> = {}): Promise<MariadbServer> {
    const sandbox = new Sandbox('copy')
    return sandbox.removeOnFailure(async () => {
      const copy = new MariadbServer(sandbox, this.flavour, await freePort(), this.password, this.#settings)
      await this.stop()
      await sandbox.run('cp', ['-Rp', this.#sandbox.path('data'), 'data'])
      // MySQL keeps its identity there.
      rmSync(sandbox.path('data', 'auto.cnf'), { force: true })
      await Promise.all([this.start(), copy.start({ settings })])
      return copy
    })
  }

  /** Polls `isDone`, for which throwing means "not yet". Rejects, with the log, if the server ends first. */
  async waitUntil(isDone: () => Promise<boolean>): Promise<void> {
    await this.#process?.waitUntil(isDone)
  }

  /** Runs one statement on a connection of its own, and resolves to its rows. */
  query<Row = Record<string, unknown>>(sql: string, params?: unknown[]): Promise<Row[]> {
    return this.queryAs(this.user, sql, params)
  }

  /** The same, as another account with the same password. */
  async queryAs<Row = Record<string, unknown>>(user: string, sql: string, params?: unknown[]): Promise<Row[]> {
    const connection = await createConnection({ host: this.host, port: this.port, user, password: this.password })
    connection.on('error', () => {}) // The statement rejects with the same error.
    try {
      const [rows] = await connection.query(sql, params)
      return Array.isArray(rows) ? (rows as Row[]) : []
    } finally {
      await connection.end()
    }
  }

  /** What the server has logged since it last started. */
  log(): string {
    return this.#process?.log() ?? ''
  }

  /** Ends the server and deletes its data. */
  close(): Promise<void> {
    return this.#sandbox.remove()
  }

  #writeConfiguration(): string {
    const settings: Settings = {
      ...this.flavour.settings,
      default_time_zone: '+00:00',
      ...this.#settings,
      bind_address: this.host,
      port: this.port,
      skip_name_resolve: 1,
      datadir: this.#sandbox.path('data'),
      // Relative to the data folder, whose whole path may be too long for a socket.
      socket: 'mariadb.sock',
      pid_file: 'mariadb.pid',
    }
    const lines = Object.entries(settings).map(([name, value]) => `${name} = "${value}"\n`)
    return this.#sandbox.writeFile('my.cnf', `[mysqld]\n${lines.join('')}`)
  }
}

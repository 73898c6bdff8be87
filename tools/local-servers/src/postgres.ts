import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { freePort } from './free-port.js'
import { postgresBuilds, reportUnused, type PostgresBuild } from './postgres-binaries.js'
import { Sandbox } from './sandbox.js'
import type { ServerProcess } from './server-process.js'

type Settings = Record<string, string | number>

export interface PostgresOptions {
  /** Server settings. They are written to `postgresql.conf`, so `ALTER SYSTEM` overrides them. */
  settings?: Settings
}

const SHUTDOWN_SIGNALS = { fast: 'SIGINT', immediate: 'SIGQUIT' } as const

/**
 * Starts a new PostgreSQL server on a free loopback port. Its data is gone after `close()`. It is the newest installed
 * PostgreSQL that starts and has `extensions`, or else the embedded one.
 */
export async function startPostgres(
  options: PostgresOptions & { extensions?: string[] } = {},
): Promise<PostgresServer> {
  const builds = postgresBuilds()
  const last = builds.pop() as PostgresBuild
  for (const build of builds) {
    try {
      return await startBuild(build, options)
    } catch (error) {
      reportUnused(`${build.name}: ${gistOf(error as Error)}`)
    }
  }
  return startBuild(last, options)
}

/** The line of a program's log that says why it failed, or else the first line of the message. */
function gistOf({ message }: Error): string {
  return (/^.*(error|FATAL):.*$/m.exec(message) ?? message.split('\n'))[0] as string
}

async function startBuild(
  build: PostgresBuild,
  { settings = {}, extensions = [] }: PostgresOptions & { extensions?: string[] },
): Promise<PostgresServer> {
  const sandbox = new Sandbox('postgres')
  return sandbox.removeOnFailure(async () => {
    const binaries = await build.binaries(sandbox)
    const password = randomBytes(12).toString('hex')
    await sandbox.run(
      join(binaries, 'initdb'),
      [
        '--pgdata=data',
        '--username=postgres',
        `--pwfile=${sandbox.writeFile('password', password)}`,
        '--auth=scram-sha-256',
        // The password is random, so stretching it would only slow each connection down.
        ...(build.major >= 16 ? ['--set=scram_iterations=1'] : []),
        '--encoding=UTF8',
        // Text sorts as on most production servers, which is not how JavaScript sorts it.
        '--locale=C',
        '--locale-provider=icu',
        '--icu-locale=en-US',
        '--no-sync',
      ],
      { env: { LC_ALL: 'C' } },
    )
    const server = new PostgresServer(sandbox, build, binaries, await freePort(), password, settings)
    await server.start()
    for (const name of extensions) {
      const found = await server.query('select from pg_available_extensions where name = $1', [name])
      if (found.length === 0) throw new Error(`The extension ${name} is not installed.`)
    }
    return server
  })
}

/** A running or stopped server that keeps its port and data until `close()`. */
export class PostgresServer {
  readonly host = '127.0.0.1'
  readonly user = 'postgres'
  readonly port: number
  readonly password: string
  /** Connects to the database `postgres` as a superuser. */
  readonly url: string
  readonly build: PostgresBuild
  readonly #sandbox: Sandbox
  readonly #binaries: string
  #settings: Settings
  #process: ServerProcess | undefined

  constructor(
    sandbox: Sandbox,
    build: PostgresBuild,
    binaries: string,
    port: number,
    password: string,
    settings: Settings,
  ) {
    this.port = port
    this.password = password
    this.url = `postgres://${this.user}:${password}@${this.host}:${port}/postgres`
    this.build = build
    this.#sandbox = sandbox
    this.#binaries = binaries
    this.#settings = settings
  }

  /** Starts the stopped server, with `settings` added to those it had, and waits until it takes connections. */
  async start({ settings }: PostgresOptions = {}): Promise<void> {
    this.#settings = { ...this.#settings, ...settings }
    this.#writeConfiguration()
    const postmaster = this.#sandbox.spawn(join(this.#binaries, 'postgres'), ['-D', this.#sandbox.path('data')], {
      env: { LC_ALL: 'C' },
      killSignal: SHUTDOWN_SIGNALS.immediate,
    })
    this.#process = postmaster
    await postmaster.waitUntil(() => {
      const [pid, ...rest] = readFileSync(this.#sandbox.path('data', 'postmaster.pid'), 'utf8').split('\n')
      return Number(pid) === postmaster.pid && rest.some((line) => line.trim() === 'ready')
    })
  }

  /** Stops as `pg_ctl stop -m <mode>` does. `'immediate'` is a crash: the next start recovers from the log. */
  async stop(mode: keyof typeof SHUTDOWN_SIGNALS = 'fast'): Promise<void> {
    await this.#process?.stop(SHUTDOWN_SIGNALS[mode])
  }

  /** A crash: the next start recovers from the log. */
  kill(): Promise<void> {
    return this.stop('immediate')
  }

  /** Stops in good order and starts again, on the same port. */
  async restart(): Promise<void> {
    await this.stop()
    await this.start()
  }

  /** Polls `isDone`, for which throwing means "not yet". Rejects, with the log, if the server ends first. */
  async waitUntil(isDone: () => Promise<boolean>): Promise<void> {
    await this.#process?.waitUntil(isDone)
  }

  /** Runs one statement on a connection of its own, and resolves to its rows. */
  async query<Row extends pg.QueryResultRow>(sql: string, params?: unknown[]): Promise<Row[]> {
    const client = new pg.Client(this.url)
    client.on('error', () => {}) // The statement rejects with the same error.
    await client.connect()
    try {
      return (await client.query<Row>(sql, params)).rows
    } finally {
      await client.end()
    }
  }

  /**
   * Starts a streaming standby from a copy of this server's data, and resolves once it streams. This server is
   * stopped for the copy and started again. If `synchronous`, its commits wait for the standby from then on.
   */
  async startStandby({
    synchronous = false,
    settings,
  }: PostgresOptions & { synchronous?: boolean } = {}): Promise<PostgresServer> {
    const sandbox = new Sandbox('standby')
    return sandbox.removeOnFailure(async () => {
      const name = `standby_${randomBytes(4).toString('hex')}`
      const binaries = await this.build.binaries(sandbox)
      const standby = new PostgresServer(sandbox, this.build, binaries, await freePort(), this.password, {
        ...this.#settings,
        synchronous_standby_names: '',
        wal_retrieve_retry_interval: '100ms',
        primary_conninfo: `${this.url}?application_name=${name}`,
        ...settings,
      })
      await this.stop()
      await sandbox.run('cp', ['-Rp', this.#sandbox.path('data'), 'data'])
      sandbox.writeFile('data/standby.signal', '')
      // Without a slot, only this keeps the log that a stopped standby has yet to fetch.
      const keepLog = { wal_keep_size: this.#settings.wal_keep_size ?? '256MB' }
      await this.start({ settings: { ...keepLog, ...(synchronous && { synchronous_standby_names: name }) } })
      await standby.start()
      await standby.waitUntil(async () => {
        const streaming = await this.query(
          `select from pg_stat_replication where application_name = $1 and state = 'streaming' and sync_state = $2`,
          [name, synchronous ? 'sync' : 'async'],
        )
        return streaming.length > 0
      })
      return standby
    })
  }

  /** Makes this standby a primary, and waits until it takes writes. */
  async promote(): Promise<void> {
    const [row] = await this.query<{ promoted: boolean }>('select pg_promote() as promoted')
    if (!row?.promoted) throw new Error(`The standby was not promoted in time:\n${this.log()}`)
  }

  /** What the server has logged since it last started. */
  log(): string {
    return this.#process?.log() ?? ''
  }

  /** Ends the server and deletes its data. */
  close(): Promise<void> {
    return this.#sandbox.remove()
  }

  #writeConfiguration(): void {
    const settings: Settings = {
      timezone: 'UTC',
      shared_buffers: '64MB',
      // Kept in the data folder, so that it goes with it.
      dynamic_shared_memory_type: 'mmap',
      ...this.#settings,
      listen_addresses: this.host,
      port: this.port,
      unix_socket_directories: '',
    }
    const lines = Object.entries(settings).map(
      ([name, value]) => `${name} = '${String(value).replaceAll("'", "''")}'\n`,
    )
    this.#sandbox.writeFile('data/postgresql.conf', lines.join(''))
  }
}

import pg from 'pg'
import { findBinary, findOptionalServer, type OptionalServer } from './find-binary.js'
import { freePort } from './free-port.js'
import { Sandbox } from './sandbox.js'
import type { ServerProcess } from './server-process.js'

const INSTALL = 'apt-get install pgbouncer'

export interface PgbouncerOptions {
  /** How many connections to the server it may open. */
  serverConnections: number
}

/** Whether the system has PgBouncer. */
export function findPgbouncer(): OptionalServer {
  return findOptionalServer({ name: 'PgBouncer', binaries: ['pgbouncer'], install: INSTALL })
}

/** Starts PgBouncer in transaction mode on a free loopback port, in front of the database that `databaseUrl` names. */
export async function startPgbouncer(
  databaseUrl: string,
  { serverConnections }: PgbouncerOptions,
): Promise<PgbouncerServer> {
  const sandbox = new Sandbox('pgbouncer')
  return sandbox.removeOnFailure(async () => {
    // pg fills in what the URL leaves out.
    const { host, port, user = '', password, database = '' } = new pg.Client(databaseUrl)
    const listenPort = await freePort()
    const configuration = [
      '[databases]',
      `* = host=${host} port=${port}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${listenPort}`,
      'unix_socket_dir =',
      `auth_type = ${password ? 'plain' : 'trust'}`,
      `auth_file = ${sandbox.writeFile('users', `${quote(user)} ${quote(password ?? '')}\n`)}`,
      'pool_mode = transaction',
      `default_pool_size = ${serverConnections}`,
      // So that even a lone client's transactions move from one server connection to the next.
      'server_round_robin = 1',
      'server_login_retry = 1',
      'max_client_conn = 500',
      'server_tls_sslmode = prefer',
      'log_connections = 0',
      'log_disconnections = 0',
    ]
    sandbox.writeFile('pgbouncer.ini', `${configuration.join('\n')}\n`)
    const login = `${encodeURIComponent(user)}:${encodeURIComponent(password ?? '')}`
    const server = new PgbouncerServer(sandbox, `postgres://${login}@127.0.0.1:${listenPort}/${encodeURI(database)}`)
    await server.start()
    return server
  })
}

/** A running or stopped pooler that keeps its port until `close()`. */
export class PgbouncerServer {
  readonly url: string
  readonly #sandbox: Sandbox
  #process: ServerProcess | undefined

  constructor(sandbox: Sandbox, url: string) {
    this.url = url
    this.#sandbox = sandbox
  }

  /** Starts the stopped pooler, and waits until it takes connections. */
  async start(): Promise<void> {
    const binary = findBinary('pgbouncer')
    if (!binary) throw new Error(`PgBouncer is not installed. Install it with: ${INSTALL}`)
    const pooler = this.#sandbox.spawn(binary, [this.#sandbox.path('pgbouncer.ini')])
    this.#process = pooler
    await pooler.waitUntil(() => pooler.log().includes('process up'))
  }

  /** A crash, which drops its clients and its server connections alike. */
  async kill(): Promise<void> {
    await this.#process?.stop('SIGKILL')
  }

  /** What it has logged since it last started. */
  log(): string {
    return this.#process?.log() ?? ''
  }

  /** Ends the pooler and deletes its files. */
  close(): Promise<void> {
    return this.#sandbox.remove()
  }
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

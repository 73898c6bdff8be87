import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { findBinary, findOptionalServer, type OptionalServer } from '../find-binary.js'
import { freePort } from '../free-port.js'
import { Sandbox } from '../sandbox.js'
import type { ServerProcess } from '../server-process.js'
import { sendCommand, type MongodbDocument } from './command.js'

type Program = 'mongod' | 'mongos'

const PROGRAMS: readonly Program[] = ['mongod', 'mongos']
const INSTALL = 'micromamba create -y -p DIR -c conda-forge mongodb, and set TXSCOPE_MONGODB_BIN=DIR/bin'
/** The first allows `configureFailPoint`. */
const PARAMETERS = ['enableTestCommands=1', 'diagnosticDataCollectionEnabled=false']

/** Whether MongoDB is in the folder that TXSCOPE_MONGODB_BIN names, or on the PATH. */
export function findMongodb(): OptionalServer {
  if (process.env.TXSCOPE_MONGODB_BIN) PROGRAMS.forEach(pathOf)
  const binaries = process.env.TXSCOPE_MONGODB_BIN ? [] : [...PROGRAMS]
  return findOptionalServer({ name: 'MongoDB', binaries, install: INSTALL })
}

/** Starts a server that is in no replica set, and so has no transactions. Its data is gone after `close()`. */
export function startMongodbStandalone(): Promise<MongodbNode> {
  return MongodbNode.start('mongod', [])
}

/** One running or stopped `mongod` or `mongos`, which keeps its port and data until `close()`. */
export class MongodbNode {
  readonly port: number
  /** As `host:port`. */
  readonly address: string
  /** Leads to this process only. */
  readonly url: string
  readonly #sandbox: Sandbox
  readonly #program: Program
  readonly #args: readonly string[]
  #process: ServerProcess | undefined

  private constructor(sandbox: Sandbox, port: number, program: Program, args: readonly string[]) {
    this.port = port
    this.address = `127.0.0.1:${port}`
    this.url = `mongodb://${this.address}/?directConnection=true`
    this.#sandbox = sandbox
    this.#program = program
    this.#args = args
  }

  static start(program: Program, args: readonly string[]): Promise<MongodbNode> {
    const sandbox = new Sandbox(program)
    return sandbox.removeOnFailure(async () => {
      const node = new MongodbNode(sandbox, await freePort(), program, args)
      await node.start()
      return node
    })
  }

  get isRunning(): boolean {
    return this.#process !== undefined
  }

  /** Starts the process if it is stopped, and waits until it answers. */
  async start(): Promise<void> {
    const storage = ['--dbpath', this.#sandbox.folder, '--wiredTigerCacheSizeGB', '0.25']
    this.#process ??= this.#sandbox.spawn(pathOf(this.#program), [
      ...['--bind_ip', '127.0.0.1', '--port', String(this.port), '--nounixsocket', '--quiet'],
      ...PARAMETERS.flatMap((parameter) => ['--setParameter', parameter]),
      ...(this.#program === 'mongod' ? storage : []),
      ...this.#args,
    ])
    await this.#process.waitUntil(async () => (await this.command({ ping: 1 })).ok === 1)
  }

  /** A crash: the next start recovers from the journal. */
  async kill(): Promise<void> {
    const running = this.#process
    this.#process = undefined
    await running?.stop('SIGKILL')
  }

  /** Crashes and starts again, on the same port. */
  async restart(): Promise<void> {
    await this.kill()
    await this.start()
  }

  /** Runs a command of JSON's values on the `admin` database. */
  command(command: MongodbDocument): Promise<MongodbDocument> {
    return sendCommand(this.port, command)
  }

  /** Polls `isDone`, for which throwing means "not yet". Rejects, with the log, if the process ends first. */
  async waitUntil(isDone: () => Promise<boolean>): Promise<void> {
    if (!this.#process) throw new Error(`The ${this.#program} at ${this.address} is not running.`)
    await this.#process.waitUntil(isDone)
  }

  /** What the process has logged since it last started. */
  log(): string {
    return this.#process?.log() ?? ''
  }

  /** Ends the process and deletes its data. */
  close(): Promise<void> {
    this.#process = undefined
    return this.#sandbox.remove()
  }
}

/** Resolves to all that have started. If one fails to, it closes the others. */
export async function allOrNone<T extends { close(): Promise<void> }>(starting: readonly Promise<T>[]): Promise<T[]> {
  try {
    return await Promise.all(starting)
  } catch (error) {
    await Promise.allSettled(starting.map(async (started) => (await started).close()))
    throw error
  }
}

function pathOf(program: Program): string {
  const folder = process.env.TXSCOPE_MONGODB_BIN
  const path = folder ? join(resolve(folder), program) : findBinary(program)
  if (path && existsSync(path)) return path
  throw new Error(`There is no ${program} ${folder ? `in ${folder}` : 'on the PATH'}. Install it with: ${INSTALL}`)
}

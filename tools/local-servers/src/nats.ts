import { findBinary, findOptionalServer, type OptionalServer } from './find-binary.js'
import { freePort } from './free-port.js'
import { Sandbox } from './sandbox.js'
import type { ServerProcess } from './server-process.js'

/** Whether the system has a NATS server. */
export function findNats(): OptionalServer {
  return findOptionalServer({ name: 'NATS', binaries: ['nats-server'], install: 'apt-get install nats-server' })
}

/** Starts a new NATS server with JetStream on a free loopback port. Its streams are gone after `close()`. */
export async function startNats(): Promise<NatsServer> {
  const sandbox = new Sandbox('nats')
  return sandbox.removeOnFailure(async () => {
    const server = new NatsServer(sandbox, await freePort())
    await server.start()
    return server
  })
}

/** A running or stopped server that keeps its port and streams until `close()`. */
export class NatsServer {
  readonly url: string
  readonly #sandbox: Sandbox
  readonly #port: number
  #process: ServerProcess | undefined

  constructor(sandbox: Sandbox, port: number) {
    this.url = `nats://127.0.0.1:${port}`
    this.#sandbox = sandbox
    this.#port = port
  }

  /** Starts the stopped server, and waits until it takes connections. */
  async start(): Promise<void> {
    const binary = findBinary('nats-server')
    if (!binary) throw new Error('NATS is not installed. Install it with: apt-get install nats-server')
    const address = ['--addr', '127.0.0.1', '--port', String(this.#port)]
    const server = this.#sandbox.spawn(binary, [...address, '--jetstream', '--store_dir', this.#sandbox.path('data')])
    this.#process = server
    await server.waitUntil(() => server.log().includes('Server is ready'))
  }

  /** A crash: the next start reads the streams back from their files. */
  async kill(): Promise<void> {
    await this.#process?.stop('SIGKILL')
  }

  /** Ends the server and deletes its data. */
  close(): Promise<void> {
    return this.#sandbox.remove()
  }
}

import { spawn, type ChildProcessByStdio } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, closeSync, mkdtempSync, openSync, realpathSync, statSync, writeFileSync } from 'node:fs'
import type { Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import type { Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { ServerProcess } from './server-process.js'

const WATCHDOG = fileURLToPath(new URL('./watchdog.js', import.meta.url))

/** Servers refuse to run as root, so root runs them as `nobody`. */
export const unprivilegedUser = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined

export interface SpawnOptions {
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv
  /** What ends the program and its children quickly when the sandbox is removed. The default is SIGKILL. */
  killSignal?: NodeJS.Signals
}

/**
 * A temporary folder and the programs that run in it. A watchdog process ends the programs and deletes the folder
 * on `remove()`, or when this process dies in any way, SIGKILL included.
 */
export class Sandbox {
  readonly folder: string
  readonly #watchdog: ChildProcessByStdio<Writable, null, null>
  readonly #watchdogExited: Promise<unknown>
  readonly #processes: ServerProcess[] = []

  constructor(name: string) {
    this.folder = mkdtempSync(join(temporaryRoot(), `txscope-${name}-`))
    this.#watchdog = spawn(process.execPath, [WATCHDOG, this.folder], {
      detached: true,
      env: {},
      stdio: ['pipe', 'ignore', 'ignore'],
    })
    this.#watchdogExited = once(this.#watchdog, 'exit')
    this.#watchdog.unref()
    ;(this.#watchdog.stdin as Socket).unref()
    handOver(this.folder)
  }

  /** A path inside the folder. */
  path(...segments: string[]): string {
    return join(this.folder, ...segments)
  }

  /** Writes a file that the sandbox's programs own, and returns its path. */
  writeFile(name: string, content: string): string {
    const path = this.path(name)
    writeFileSync(path, content, { mode: 0o600 })
    handOver(path)
    return path
  }

  /** Starts a program, which must stay in the foreground. It never runs as root, and Ctrl-C does not reach it. */
  spawn(command: string, args: string[], { env, killSignal = 'SIGKILL' }: SpawnOptions = {}): ServerProcess {
    const { stdin } = this.#watchdog
    if (stdin.writableEnded) throw new Error(`Cannot start ${command}: its sandbox has been removed.`)

    const logFile = this.writeFile(`${basename(command)}-${this.#processes.length}.log`, '')
    const log = openSync(logFile, 'a')
    const child = spawn(command, args, {
      ...unprivilegedUser,
      cwd: this.folder,
      detached: true,
      env: { ...process.env, HOME: this.folder, TMPDIR: this.folder, ...env },
      stdio: ['ignore', log, log],
    })
    if (child.pid !== undefined) stdin.write(`${child.pid} ${killSignal}\n`)
    child.once('exit', () => stdin.writableEnded || stdin.write(`${child.pid}\n`))
    closeSync(log)

    const started = new ServerProcess(child, logFile)
    this.#processes.push(started)
    return started
  }

  /** Runs a program to its end and resolves to its output. Rejects, with the output, if it fails. */
  async run(command: string, args: string[], options?: SpawnOptions): Promise<string> {
    const program = this.spawn(command, args, options)
    if ((await program.exited) !== 0) throw program.failure('failed')
    return program.log()
  }

  /** Resolves to what `start` does, and removes the sandbox if `start` fails. */
  async removeOnFailure<T>(start: () => Promise<T>): Promise<T> {
    try {
      return await start()
    } catch (error) {
      await this.remove()
      throw error
    }
  }

  /** Ends every program and deletes the folder. A second call waits for the first. */
  async remove(): Promise<void> {
    this.#watchdog.ref()
    this.#watchdog.stdin.end()
    await Promise.all([this.#watchdogExited, ...this.#processes.map(({ exited }) => exited)])
  }
}

function handOver(path: string): void {
  if (unprivilegedUser) chownSync(path, unprivilegedUser.uid, unprivilegedUser.gid)
}

/** Root's own temporary folder may be closed to the user that the servers run as. */
function temporaryRoot(): string {
  return !unprivilegedUser || othersCanEnter(realpathSync(tmpdir())) ? tmpdir() : '/tmp'
}

function othersCanEnter(folder: string): boolean {
  const parent = dirname(folder)
  return (statSync(folder).mode & 0o001) !== 0 && (parent === folder || othersCanEnter(parent))
}

import type { ChildProcess } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { setTimeout } from 'node:timers/promises'

const START_TIMEOUT_MS = 90_000
const LOG_TAIL_CHARS = 4_000

/** A program that a `Sandbox` started. */
export class ServerProcess {
  /** Resolves to the exit code, or to `null` if a signal ended the process or it never started. */
  readonly exited: Promise<number | null>
  readonly #child: ChildProcess
  readonly #logFile: string
  #running = true
  #spawnError: Error | undefined

  constructor(child: ChildProcess, logFile: string) {
    this.#child = child
    this.#logFile = logFile
    this.exited = new Promise<number | null>((resolve) => {
      child.once('exit', resolve)
      child.once('error', (error) => {
        this.#spawnError = error
        resolve(null)
      })
    }).finally(() => (this.#running = false))
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  /** All that the process has written to standard output and standard error. */
  log(): string {
    return readFileSync(this.#logFile, 'utf8')
  }

  /** Polls `isReady`, for which throwing means "not yet". Rejects, with the log, if the process ends first. */
  async waitUntil(isReady: () => boolean | Promise<boolean>): Promise<void> {
    const deadline = Date.now() + START_TIMEOUT_MS
    let lastError: unknown
    while (this.#running && Date.now() < deadline) {
      try {
        if (await isReady()) return
      } catch (error) {
        lastError = error
      }
      await setTimeout(20)
    }
    throw this.failure(this.#running ? 'did not become ready in time' : 'ended before it was ready', lastError)
  }

  /** Signals the process, if it still runs, and waits for it to end. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    if (this.pid !== undefined) this.#child.kill(signal)
    await this.exited
  }

  /** An error that names the program and ends with the last of its log. */
  failure(what: string, cause?: unknown): Error {
    const detail = this.#spawnError?.message ?? this.log().slice(-LOG_TAIL_CHARS)
    return new Error(`${basename(this.#child.spawnfile)} ${what}:\n${detail}`, { cause })
  }
}

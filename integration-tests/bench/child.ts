import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'

/** A benchmark's child process, which answers each message with one, and exits when its parent has gone. */
export class Child {
  readonly #process: ChildProcess
  readonly #exit: Promise<unknown>

  constructor(file: URL, argument: unknown, nodeOptions: readonly string[] = []) {
    this.#process = fork(file, [JSON.stringify(argument)], {
      cwd: new URL('.', import.meta.url),
      execArgv: ['--import=tsx', ...nodeOptions],
      serialization: 'advanced',
    })
    this.#exit = once(this.#process, 'exit')
  }

  /** Sends `message`, if there is one, and resolves to the next answer. */
  async ask<Answer>(message?: number): Promise<Answer> {
    if (message !== undefined) this.#process.send(message)
    return new Promise((resolve, reject) => {
      this.#process.once('message', (answer) => resolve(answer as Answer))
      this.#exit.then(() => reject(new Error('A benchmark process ended early. Its error is above.')), reject)
    })
  }

  async stop(): Promise<void> {
    this.#process.kill()
    await this.#exit
  }
}

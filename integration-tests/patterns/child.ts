import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { afterAll } from 'vitest'
import type * as roles from './child/roles.js'
import { until } from './until.js'

type Roles = typeof roles

/** A real process that plays roles until it is killed. */
export class Child {
  /** All that its roles have told. */
  readonly told: unknown[] = []
  readonly exited: Promise<unknown>
  readonly #process: ChildProcess
  readonly #answers = new Map<number, (answer: { error?: string }) => void>()

  constructor(nodeOptions: readonly string[]) {
    this.#process = fork(new URL('./child/main.ts', import.meta.url), {
      execArgv: ['--conditions=txscope-source', '--import=tsx', ...nodeOptions],
    })
    this.exited = once(this.#process, 'exit')
    this.#process.on('message', (message: { call?: number; error?: string; told?: unknown }) => {
      if (message.call === undefined) this.told.push(message.told)
      else this.#answers.get(message.call)?.(message)
    })
  }

  /** Resolves when the role's function has. */
  async play<Role extends keyof Roles>(role: Role, ...args: Parameters<Roles[Role]>): Promise<void> {
    const call = this.#answers.size
    const answer = new Promise<{ error?: string }>((resolve) => this.#answers.set(call, resolve))
    this.#process.send({ call, role, args })
    const { error } = await Promise.race([answer, this.exited.then(() => ({ error: 'The child has ended.' }))])
    if (error !== undefined) throw new Error(error)
  }

  untilTold(...things: unknown[]): Promise<void> {
    return until(() => things.every((thing) => this.told.includes(thing)))
  }

  async kill(): Promise<void> {
    this.#process.kill('SIGKILL')
    await this.exited
  }
}

/** A maker of children, who are all killed after the file. */
export function useChildren(...nodeOptions: string[]): () => Child {
  const children: Child[] = []
  afterAll(() => Promise.all(children.map((child) => child.kill())))
  return () => children[children.push(new Child(nodeOptions)) - 1] as Child
}

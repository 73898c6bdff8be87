import { AsyncResource } from 'node:async_hooks'
import type { BeginOptions, Statement } from 'txscope/driver'

/** What an actor wants to do next. */
export type Work =
  /** Start, or begin an attempt. Neither reaches the database, but the first to begin is the first in admission. */
  | { readonly kind: 'entry' }
  /** Wait for admission, which is under way from the start. */
  | { readonly kind: 'admission' }
  | {
      readonly kind: 'statement'
      readonly statement: Statement
      readonly sessionId: number
      readonly begins?: { readonly scope: string | undefined; readonly options: BeginOptions } | undefined
    }

/**
 * A piece of an actor's work. The scheduler starts it, and later hands the actor its result, so that only one actor's
 * code runs at a time even when one COMMIT wakes several.
 */
export interface Operation {
  readonly actor: Actor
  readonly work: Work
  readonly rank: number
  stage: 'pending' | 'running' | 'settled'
  result?: PromiseSettledResult<unknown>
  start(): void
  deliver(): void
  /** Fails the operation, unless it has started. */
  withdraw(reason: unknown): void
}

/** One actor in one run: what it has under way. */
export class Actor {
  readonly index: number
  readonly operations = new Set<Operation>()
  /** How the actor's function ended, once it has settled. */
  outcome: PromiseSettledResult<unknown> | undefined
  readonly #onChange: () => void
  readonly #counts = { connecting: 0, scopes: 0 }
  #dismissal: { readonly reason: unknown } | undefined

  constructor(index: number, onChange: () => void) {
    this.index = index
    this.#onChange = onChange
  }

  /** A scope or statement that it did not await still counts as its work. */
  get isFinished(): boolean {
    const { connecting, scopes } = this.#counts
    return this.outcome !== undefined && this.operations.size + connecting + scopes === 0
  }

  /** Whether it can do nothing more until the scheduler or the database acts. */
  get isAtRest(): boolean {
    return this.isFinished || (this.operations.size > 0 && this.#counts.connecting === 0)
  }

  async perform(fn: () => unknown, rank: number): Promise<void> {
    const entered = this.submit({ kind: 'entry' }, rank, async () => {}).result
    const [outcome] = await Promise.allSettled([entered.then(() => fn())])
    this.outcome = outcome
    this.#onChange()
  }

  async during<T>(what: 'connecting' | 'scopes', work: () => Promise<T>): Promise<T> {
    this.#counts[what]++
    try {
      return await work()
    } finally {
      this.#counts[what]--
      this.#onChange()
    }
  }

  submit<T>(work: Work, rank: number, run: () => Promise<T>): { operation?: Operation; result: Promise<T> } {
    if (this.#dismissal) return { result: work.kind === 'statement' ? Promise.reject(this.#dismissal.reason) : run() }
    let operation!: Operation
    const result = new Promise<T>((resolve, reject) => {
      const end = (settled: PromiseSettledResult<unknown>): void => {
        this.operations.delete(operation)
        if (settled.status === 'fulfilled') resolve(settled.value as T)
        else reject(settled.reason)
      }
      operation = {
        actor: this,
        work,
        rank,
        stage: 'pending',
        start: AsyncResource.bind(() => {
          operation.stage = 'running'
          void Promise.allSettled([(async () => run())()]).then(([settled]) => {
            operation.stage = 'settled'
            operation.result = settled
            if (this.#dismissal) end(settled)
            this.#onChange()
          })
        }),
        deliver: () => operation.result && end(operation.result),
        withdraw: (reason) => {
          if (operation.stage !== 'pending') return
          end({ status: 'rejected', reason })
          this.#onChange()
        },
      }
    })
    this.operations.add(operation)
    if (work.kind === 'admission') operation.start()
    this.#onChange()
    return { operation, result }
  }

  /** Makes the actor wind down: every statement that it has not yet sent fails with `reason`. */
  dismiss(reason: unknown): void {
    this.#dismissal ??= { reason }
    for (const operation of this.operations) {
      if (operation.stage === 'settled') operation.deliver()
      // An interceptor's `attempt` must not reject.
      else if (operation.stage === 'pending' && operation.work.kind === 'entry') operation.start()
      else operation.withdraw(reason)
    }
  }
}

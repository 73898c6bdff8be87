import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTransactionManager, type ScopeOptions, type Transaction, type TransactionManager } from 'txscope'
import { engineOf, type Driver, type Result } from 'txscope/driver'
import { ACCOUNTS, ENTRIES } from './schema.js'
import type { ConformanceRelay, ConformanceTarget, OpenedDriver } from './target.js'

/** Checks by the promise that each one checks. */
export type Cases = Record<string, (rig: Rig) => Promise<void>>

export interface Latch {
  readonly opened: Promise<void>
  readonly open: () => void
}

const POOL_SIZE = 6
const POLL_MS = 10
const RELEASE_MS = 10_000

/** All that one case works with. */
export class Rig {
  readonly target: ConformanceTarget
  /** The manager under test. Admission is off in all managers here, so that it is the database that does the locking. */
  readonly txm: TransactionManager<unknown>
  readonly driver: Driver
  readonly #opened: OpenedDriver[] = []
  readonly #latches: Latch[] = []
  readonly #background: Promise<unknown>[] = []
  #checkedOut = 0

  static async open(target: ConformanceTarget): Promise<Rig> {
    return new Rig(target, await target.open(POOL_SIZE))
  }

  private constructor(target: ConformanceTarget, opened: OpenedDriver) {
    this.target = target
    this.driver = opened.driver
    this.txm = this.#manage(opened)
  }

  /** A manager that shares nothing with the others but the database, like one in another process. */
  async manager(poolSize = POOL_SIZE): Promise<TransactionManager<unknown>> {
    return this.#manage(await this.target.open(poolSize))
  }

  async relayedManager(): Promise<{ txm: TransactionManager<unknown>; relay: ConformanceRelay }> {
    assert(this.target.openThroughRelay !== undefined)
    const opened = await this.target.openThroughRelay(POOL_SIZE)
    return { txm: this.#manage(opened), relay: opened.relay }
  }

  /** Sends a statement as an ORM would, in a scope or outside any. `?` stands for the driver's placeholder. */
  send(sql: string, params?: unknown[], txm = this.txm): Promise<Result> {
    return engineOf(txm).router.execute({ sql: this.placeholders(sql), params })
  }

  placeholders(sql: string): string {
    let position = 0
    return sql.replaceAll('?', () => this.driver.dialect.placeholder(++position))
  }

  /** What has been committed, as an independent connection sees it. */
  balances(): Promise<number[]> {
    return this.numbers(`select balance from ${ACCOUNTS} order by id`)
  }

  entries(): Promise<number[]> {
    return this.numbers(`select id from ${ENTRIES} order by id`)
  }

  async numbers(sql: string): Promise<number[]> {
    return (await this.target.query(sql)).map((row) => Number(Object.values(row)[0]))
  }

  /** A gate that orders concurrent steps. It opens by itself when the case is over, so that a failure cannot hang. */
  latch(): Latch {
    let open!: () => void
    const opened = new Promise<void>((resolve) => {
      open = resolve
    })
    const latch = { opened, open: () => open() }
    this.#latches.push(latch)
    return latch
  }

  /** Marks work that the case awaits later, or not at all if it fails first. */
  start<T>(work: Promise<T>): Promise<T> {
    this.#background.push(work.catch(() => {}))
    return work
  }

  /** Has another manager enter a scope, do `work` and stay there. Resolves to a function that lets it commit. */
  async hold(options: ScopeOptions, work?: (tx: Transaction) => unknown): Promise<() => Promise<void>> {
    const [holding, done] = [this.latch(), this.latch()]
    const rival = await this.manager()
    const scope = this.start(
      rival.run(options, async (tx) => {
        await work?.(tx)
        holding.open()
        await done.opened
      }),
    )
    await Promise.race([holding.opened, scope])
    return () => {
      done.open()
      return scope
    }
  }

  /** Resolves to `true` once the database says that somebody waits for a lock, or to `false` if `work` settles first. */
  async blocks(work: Promise<unknown>): Promise<boolean> {
    const settled = work.then(
      () => true,
      () => true,
    )
    for (;;) {
      if (await Promise.race([settled, sleep(POLL_MS, false)])) return false
      const blocked = await Promise.race([this.start(this.target.isBlocked()), settled.then(() => false)])
      if (blocked) return true
    }
  }

  async assertAllReleased(): Promise<void> {
    const deadline = Date.now() + RELEASE_MS
    while (this.#checkedOut > 0 && Date.now() < deadline) await sleep(POLL_MS)
    assert.equal(this.#checkedOut, 0, 'Every connection must have been released.')
  }

  async close(): Promise<void> {
    for (const latch of this.#latches) latch.open()
    await Promise.all(this.#background)
    for (const opened of this.#opened) await opened.close?.()
  }

  #manage(opened: OpenedDriver): TransactionManager<unknown> {
    this.#opened.push(opened)
    const txm = createTransactionManager({ driver: opened.driver, admission: false })
    engineOf(txm).intercept({
      connect: async (_attempt, next) => {
        const connection = await next()
        this.#checkedOut++
        return new Proxy(connection, {
          get: (_, member) => {
            const value: unknown = Reflect.get(connection, member)
            if (member === 'native' || typeof value !== 'function') return value
            return (...args: unknown[]): unknown => {
              if (member === 'release') this.#checkedOut--
              return Reflect.apply(value, connection, args)
            }
          },
        })
      },
    })
    return txm
  }
}

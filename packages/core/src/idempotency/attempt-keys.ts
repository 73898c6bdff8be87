import { createHash, randomUUID } from 'node:crypto'
import type { KeyRecord, Send } from '../port/index.js'
import { IdempotencyMismatchError } from '../errors.js'
import type { IdempotencyKey } from '../options/options.js'
import type { Attempt } from '../scope/attempt.js'
import type { Scope } from '../scope/scope.js'
import { decodeValue, encodeValue } from '../storage/stored-value.js'

type Stored = Pick<KeyRecord, 'fingerprint' | 'token' | 'result'>

/** A key whose function is running in this transaction. */
interface Running {
  readonly scope: Scope
  readonly fingerprint: string
  readonly settled: Promise<void>
}

export function keysOf(attempt: Attempt): AttemptKeys {
  return (attempt.keys ??= new AttemptKeys(attempt))
}

/** The idempotency keys of one transaction. */
export class AttemptKeys {
  /**
   * Whether the transaction is only claiming or replaying the outermost scope's key. Above read committed, waiting for a
   * duplicate ends in a conflict, and the next attempt sees its result.
   */
  isOnlyLooking = false
  readonly #attempt: Attempt
  readonly #running = new Map<string, Running>()
  #witnesses: { readonly record: KeyRecord; readonly scope: Scope }[] = []
  #wantsGenerated = false

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  /** A row that is there, with its token, if and only if this transaction's answer to its caller holds. */
  get witness(): KeyRecord | undefined {
    return this.#witnesses.find(({ scope }) => !scope.unit.undoneBy)?.record
  }

  /** The user's own ROLLBACK TO may undo an inner scope's key, whose absence would then read as a rollback of all. */
  noteStatement(sql: string): void {
    if (this.#witnesses.every(({ scope }) => !scope.parent) || !/\brollback\b/i.test(sql)) return
    this.#witnesses = this.#witnesses.filter(({ scope }) => !scope.parent)
    this.#wantsGenerated = true
  }

  /** Checks the table before the transaction has begun, so that the check fixes no snapshot. */
  async checkTableAside(): Promise<void> {
    const attempt = this.#attempt
    const { engine, deadline } = attempt.call
    const aside: Send = async (statement) => {
      const connection = await engine.connections.take(undefined, attempt.ancestors, () => {})
      try {
        deadline.throwIfExpired()
        return await deadline.race(connection.execute(statement))
      } finally {
        // If it is still unanswered the driver closes it, or a silent link would keep its place in the pool for good.
        connection.release(false)
      }
    }
    try {
      await engine.formats.check(engine.driver.keys.format, aside)
    } catch (error) {
      attempt.observe(error)
      throw error
    }
  }

  /** Resolves to the result that is stored for `key`, or else runs `fn` and stores its result. */
  async once<T>(scope: Scope, key: IdempotencyKey, fn: () => Promise<T>): Promise<T> {
    const record = newRecord(key, scope.name)
    const id = `${record.namespace}\0${record.key}`
    // Within one transaction the database makes nobody wait.
    for (let other; (other = this.#running.get(id)); await other.settled) {
      if (other.fingerprint !== record.fingerprint) throw new IdempotencyMismatchError(scope.name)
      if (isWithin(scope, other.scope)) return fn()
    }
    let settle!: () => void
    this.#running.set(id, {
      scope,
      fingerprint: record.fingerprint,
      settled: new Promise((resolve) => (settle = resolve)),
    })
    try {
      return await this.#replayOrRun(scope, record, fn)
    } finally {
      this.#running.delete(id)
      settle()
    }
  }

  /** Has a generated key stored just before COMMIT, unless there is another to ask about by then. */
  async wantGenerated(scope: Scope): Promise<void> {
    await this.#checkTable(scope)
    this.#wantsGenerated = true
  }

  async storeGenerated(): Promise<void> {
    const attempt = this.#attempt
    if (!this.#wantsGenerated || this.witness || !attempt.lease.connection) return
    const record = newRecord({ key: randomUUID() }, attempt.name)
    await this.#claim(record, (statement) => attempt.send(statement))
    this.#witnesses.push({ record, scope: attempt.root })
  }

  async #replayOrRun<T>(scope: Scope, record: KeyRecord, fn: () => Promise<T>): Promise<T> {
    const { root } = this.#attempt
    await this.#checkTable(scope)
    this.isOnlyLooking = scope === root
    const stored = await this.#claim(record, (statement) => scope.send(statement))
    if (stored.token === record.token) {
      this.isOnlyLooking = false
      this.#witnesses.push({ record, scope })
      const value = await fn()
      await this.#saveResult(scope, record, value)
      return value
    }

    if (stored.fingerprint !== record.fingerprint) throw new IdempotencyMismatchError(scope.name)
    // A replay changes nothing, so all that its COMMIT has to show is that the first call's row is there to stay.
    if (scope === root) this.#witnesses.push({ record: { ...record, token: stored.token }, scope })
    return (stored.result === null ? undefined : decodeValue(stored.result)) as T
  }

  async #claim(record: KeyRecord, send: Send): Promise<Stored> {
    const { driver, formats } = this.#attempt.call.engine
    try {
      return await driver.keys.claim(record, send)
    } catch (error) {
      throw formats.explain(driver.keys.format, error)
    }
  }

  async #saveResult(scope: Scope, record: KeyRecord, value: unknown): Promise<void> {
    if (scope.unit.failure || scope.unit.rollbackRequested) return
    // A failed statement is no reason to skip this: it may be in a savepoint that is about to be rolled back.
    const earlier = this.#attempt.queue.failure
    const result = encodeValue(value, `The result of scope "${scope.name}"`)
    try {
      await this.#attempt.call.engine.driver.keys.saveResult({ ...record, result }, (statement) =>
        scope.send(statement),
      )
    } catch (error) {
      // If another statement failed first, that is the failure to report.
      const { failure } = this.#attempt.queue
      if (!failure || (failure !== earlier && failure.cause === error)) throw error
      scope.doom(error)
    }
  }

  #checkTable(scope: Scope): Promise<void> {
    const { formats, driver } = this.#attempt.call.engine
    return formats.check(driver.keys.format, (statement) => scope.send(statement))
  }
}

function newRecord({ key, namespace = '', fingerprint }: IdempotencyKey, scopeName: string): KeyRecord {
  // A hash fits the column however long the fingerprint is, and keeps a request's content out of the table.
  return {
    key,
    namespace,
    fingerprint: createHash('sha256')
      .update(fingerprint ?? scopeName)
      .digest('hex'),
    token: randomUUID(),
    result: null,
  }
}

function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer))
}

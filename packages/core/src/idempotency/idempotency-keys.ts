import { randomUUID } from 'node:crypto'
import { ConnectionRequest } from '../connection/connection-request.js'
import type { Connections } from '../connection/connections.js'
import { IdempotencyMismatchError } from '../errors.js'
import type { IdempotencyKey } from '../options/options.js'
import type { KeyRecord, KeyStore, Result, Send, Statement } from '../port/index.js'
import { decodeValue } from '../storage/decode-value.js'
import { encodeValue } from '../storage/encode-value.js'
import type { Formats } from '../storage/formats.js'
import type { Deadline } from '../time/deadline.js'
import type { Scope } from '../transaction/scope.js'
import { newRecord } from './key-record.js'

/** Above what a held HTTP response of 16 MiB takes in base64. */
const MAX_RESULT_BYTES = 24 * 1024 * 1024

type Stored = Pick<KeyRecord, 'fingerprint' | 'token' | 'result'>

/** Claims, replays and stores the idempotency keys of one database's scopes. */
export class IdempotencyKeys {
  readonly #store: KeyStore
  readonly #formats: Formats
  readonly #connections: Pick<Connections, 'take'>
  readonly #maxResultBytes: number

  constructor(
    store: KeyStore,
    formats: Formats,
    connections: Pick<Connections, 'take'>,
    maxResultBytes = MAX_RESULT_BYTES,
  ) {
    this.#store = store
    this.#formats = formats
    this.#connections = connections
    this.#maxResultBytes = maxResultBytes
  }

  /** Checks the table before the transaction has begun, so that the check fixes no snapshot. */
  async checkTableAside({ conflicts, ancestors }: Scope, deadline: Deadline): Promise<void> {
    try {
      await this.#formats.check(this.#store.format, (statement) => this.#sendAside(statement, ancestors, deadline))
    } catch (error) {
      conflicts.observe(error)
      throw error
    }
  }

  /** Resolves to the result that is stored for `key`, or else runs `fn` and stores its result. */
  async once<T>(scope: Scope, key: IdempotencyKey, maxBytes: number | undefined, fn: () => Promise<T>): Promise<T> {
    const { running } = scope.attempt.keys
    const record = newRecord(key, scope.name)
    const id = `${record.namespace}\0${record.key}`
    // Within one transaction the database makes nobody wait.
    for (let other = running.get(id); other; other = running.get(id)) {
      if (other.fingerprint !== record.fingerprint) throw new IdempotencyMismatchError(scope.name)
      if (scope.isWithin(other.scope)) return fn()
      await other.settled
    }
    let settle!: () => void
    const settled = new Promise<void>((resolve) => {
      settle = resolve
    })
    running.set(id, { scope, fingerprint: record.fingerprint, settled })
    try {
      return await this.#replayOrRun(scope, record, maxBytes ?? this.#maxResultBytes, fn)
    } finally {
      running.delete(id)
      settle()
    }
  }

  /** Has a generated key stored just before COMMIT, unless there is another to ask about by then. */
  async wantGenerated(scope: Scope): Promise<void> {
    const { keys } = scope.attempt
    await this.#checkTable(scope)
    keys.wantsGenerated = true
  }

  async storeGenerated({ attempt }: Scope): Promise<void> {
    const { keys, name, unit } = attempt
    const record = newRecord({ key: randomUUID() }, name)
    await this.#claim(record, (statement) => attempt.send(statement))
    keys.addWitness(record, unit, false)
  }

  async #replayOrRun<T>(scope: Scope, record: KeyRecord, maxBytes: number, fn: () => Promise<T>): Promise<T> {
    const { keys } = scope.attempt
    const isOutermost = scope === scope.root
    await this.#checkTable(scope)
    keys.isOnlyLooking = isOutermost
    const stored = await this.#claim(record, (statement) => scope.send(statement))
    if (stored.token === record.token) {
      keys.isOnlyLooking = false
      keys.addWitness(record, scope.unit, !isOutermost)
      const value = await fn()
      await this.#saveResult(scope, record, value, maxBytes)
      return value
    }

    if (stored.fingerprint !== record.fingerprint) throw new IdempotencyMismatchError(scope.name)
    // A replay changes nothing, so all that its COMMIT has to show is that the first call's row is there to stay.
    if (isOutermost) keys.addWitness({ ...record, token: stored.token }, scope.unit, false)
    return (stored.result === null ? undefined : decodeValue(stored.result)) as T
  }

  async #claim(record: KeyRecord, send: Send): Promise<Stored> {
    try {
      return await this.#store.claim(record, send)
    } catch (error) {
      throw this.#formats.explain(this.#store.format, error)
    }
  }

  async #saveResult(scope: Scope, record: KeyRecord, value: unknown, maxBytes: number): Promise<void> {
    const { attempt, unit } = scope
    if (unit.failure || unit.rollbackRequested) return
    // A failed statement is no reason to skip this: it may be in a savepoint that is about to be rolled back.
    const earlier = attempt.statementFailure
    const remedy = 'Return less, such as an id, or raise maxResultBytes.'
    const result = encodeValue(value, `The result of scope "${scope.name}"`, { maxBytes, remedy })
    try {
      await this.#store.saveResult({ ...record, result }, (statement) => scope.send(statement))
    } catch (error) {
      // If another statement failed first, that is the failure to report.
      const failure = attempt.statementFailure
      if (!failure || (failure !== earlier && failure.cause === error)) throw error
      scope.doom(error)
    }
  }

  #checkTable(scope: Scope): Promise<void> {
    return this.#formats.check(this.#store.format, (statement) => scope.send(statement))
  }

  async #sendAside(statement: Statement, ancestors: readonly Scope[], deadline: Deadline): Promise<Result> {
    const request = new ConnectionRequest()
    const unsubscribe = deadline.onExpiry(() => request.withdraw())
    const connection = await this.#connections.take(request, ancestors).finally(unsubscribe)
    try {
      deadline.throwIfExpired()
      return await deadline.race(connection.execute(statement))
    } finally {
      // If it is still unanswered the driver closes it, or a silent link would keep its place in the pool for good.
      connection.release(false)
    }
  }
}

import { randomUUID } from 'node:crypto'
import { ConnectionRequest } from '../connection/connection-request.js'
import type { Connections } from '../connection/connections.js'
import { IdempotencyMismatchError } from '../errors.js'
import type { IdempotencyKey } from '../options/options.js'
import type { Driver, KeyRecord, KeyStore, Result, Send, Settings, Statement, StoredFormat } from '../port/index.js'
import { decodeValue } from '../storage/decode-value.js'
import { encodeValue } from '../storage/encode-value.js'
import type { Formats } from '../storage/formats.js'
import type { OwnTables } from '../storage/own-tables.js'
import type { Deadline } from '../time/deadline.js'
import type { Scope } from '../transaction/scope.js'
import { warnOnce } from '../warn.js'
import { newRecord } from './key-record.js'

/** Above what a held HTTP response of 16 MiB takes in base64. */
const MAX_RESULT_BYTES = 24 * 1024 * 1024

/** A given key. `isSameAs` may accept a stored result whose fingerprint differs. */
type GivenKey = IdempotencyKey & { readonly isSameAs?: ((stored: unknown) => boolean) | undefined }

type Stored = Pick<KeyRecord, 'fingerprint' | 'token' | 'result' | 'natives'>

/** What the keys of one manager need. */
export interface KeysParts {
  readonly driver: Pick<Driver, 'tenantOf'>
  readonly tables: OwnTables
  readonly formats: Formats
  readonly connections: Pick<Connections, 'take'>
  /** The manager's default. */
  readonly maxResultBytes: number | undefined
}

/** Claims, replays and stores the idempotency keys of one database's scopes. */
export class IdempotencyKeys {
  readonly #driver: KeysParts['driver']
  readonly #tables: OwnTables
  readonly #store: KeyStore
  readonly #format: StoredFormat
  readonly #formats: Formats
  readonly #connections: KeysParts['connections']
  readonly #maxResultBytes: number

  constructor({ driver, tables, formats, connections, maxResultBytes = MAX_RESULT_BYTES }: KeysParts) {
    this.#driver = driver
    this.#tables = tables
    this.#store = tables.keys
    this.#format = tables.locate(tables.keys.format)
    this.#formats = formats
    this.#connections = connections
    this.#maxResultBytes = maxResultBytes
  }

  /** Checks the table before the transaction has begun, so that the check fixes no snapshot. */
  async checkTableAside({ conflicts, ancestors }: Scope, deadline: Deadline): Promise<void> {
    try {
      await this.#formats.check(this.#format, (statement) => this.#sendAside(statement, ancestors, deadline))
    } catch (error) {
      conflicts.observe(error)
      throw error
    }
  }

  /** Resolves to the result that is stored for `key`, or else runs `fn` and stores its result. */
  async once<T>(scope: Scope, key: GivenKey, maxBytes: number | undefined, fn: () => Promise<T>): Promise<T> {
    if (scope.settings && !key.namespace) this.#warnIfShared(scope.settings)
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
      return await this.#replayOrRun(scope, key, record, maxBytes ?? this.#maxResultBytes, fn)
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
    await this.#claim(
      record,
      this.#tables.within((statement) => attempt.send(statement)),
      attempt.options.settings,
    )
    keys.addWitness(record, unit, false)
  }

  async #replayOrRun<T>(
    scope: Scope,
    key: GivenKey,
    record: KeyRecord,
    maxBytes: number,
    fn: () => Promise<T>,
  ): Promise<T> {
    const { keys } = scope.attempt
    const isOutermost = scope === scope.root
    await this.#checkTable(scope)
    keys.isOnlyLooking = isOutermost
    const stored = await this.#claim(record, this.#sendIn(scope), scope.settings)
    if (stored.token === record.token) {
      keys.isOnlyLooking = false
      // Under other settings than the transaction's, the row may be in a table that nobody would think to ask.
      if (this.#tables.schema !== undefined || !scope.hasOwnSettings) keys.addWitness(record, scope.unit, !isOutermost)
      const value = await fn()
      await this.#saveResult(scope, record, value, maxBytes)
      return value
    }

    const read = (): unknown => (stored.result === null ? undefined : decodeValue(stored.result, stored.natives))
    if (stored.fingerprint !== record.fingerprint && !key.isSameAs?.(read()))
      throw new IdempotencyMismatchError(scope.name)
    // A replay changes nothing, so all that its COMMIT has to show is that the first call's row is there to stay.
    if (isOutermost) keys.addWitness({ ...record, token: stored.token }, scope.unit, false)
    return read() as T
  }

  async #claim(record: KeyRecord, send: Send, settings: Settings | undefined): Promise<Stored> {
    try {
      return await this.#store.claim(record, send)
    } catch (error) {
      throw this.#formats.explain(this.#format, error, settings)
    }
  }

  async #saveResult(scope: Scope, record: KeyRecord, value: unknown, maxBytes: number): Promise<void> {
    const { attempt, unit } = scope
    if (unit.failure || unit.rollbackRequested) return
    // A failed statement is no reason to skip this: it may be in a savepoint that is about to be rolled back.
    const earlier = attempt.statementFailure
    const remedy = 'Return less, such as an id, or raise maxResultBytes.'
    const natives: object[] = []
    const keep = (part: object): number | undefined =>
      this.#store.isNative?.(part) ? natives.push(part) - 1 : undefined
    const result = encodeValue(value, `The result of scope "${scope.name}"`, { maxBytes, remedy }, keep)
    try {
      await this.#store.saveResult({ ...record, result, ...(natives.length > 0 && { natives }) }, this.#sendIn(scope))
    } catch (error) {
      // If another statement failed first, that is the failure to report.
      const failure = attempt.statementFailure
      if (!failure || (failure !== earlier && failure.cause === error)) throw error
      scope.doom(error)
    }
  }

  #checkTable(scope: Scope): Promise<void> {
    return this.#formats.check(this.#format, this.#sendIn(scope), scope.settings)
  }

  #sendIn(scope: Scope): Send {
    return this.#tables.within((statement) => scope.sendOrBuffer(statement, (error) => error))
  }

  /** Tenants that are told apart by their settings still share the table of keys, unless each has its own. */
  #warnIfShared(settings: Settings): void {
    const table = this.#tables.schema === undefined ? ['', ''] : ['']
    if (!this.#driver.tenantOf?.(table, settings)) return
    warnOnce(
      'TXSCOPE_SHARED_KEY',
      "A tenant's scope has an idempotencyKey with no namespace. All tenants share the table of keys, so one that " +
        "uses another's key would get that one's result. Write idempotencyKey: { key, namespace: tenant }.",
    )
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

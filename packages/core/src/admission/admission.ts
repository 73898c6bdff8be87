import { OverloadError } from '../errors.js'
import { EXCLUSIVE, footprintOf, type TenantOf } from '../locks/footprint.js'
import type { IdempotencyKey } from '../options/options.js'
import type { BeginOptions, LockStep } from '../port/index.js'
import { Gates } from './gates.js'
import { LockTable } from './lock-table.js'
import { Permit } from './permit.js'
import { Throttle } from './throttle.js'

/** Names that many unrelated scopes share, so that one's conflicts say nothing about another's. */
const SHARED_NAMES = ['anonymous', 'handler']

/** From this attempt on, a scope that keeps clashing runs alone among those of its name. */
const ALONE_FROM = 6

/** A table with no schema, which is a tenant's own if any is. */
const ANY_TABLE = ['']

/** All that admission goes by. */
export interface Applicant {
  readonly name: string
  readonly isolation: BeginOptions['isolation']
  readonly locks: readonly LockStep[]
  readonly key: IdempotencyKey | undefined
  readonly tenantOf: TenantOf
  /** The attempt's number, and whether the one before it clashed over something that it did not declare. */
  readonly number: number
  readonly wasContended: boolean
}

/** What a manager's attempts pass before they take a connection: the lock table, and then back-pressure. */
export class Admission {
  readonly gates = new Gates()
  readonly #locks = new LockTable()
  /** By name and tenant, and only for those that have a call open. */
  readonly #throttles = new Map<string, Throttle>()
  readonly #sharedNames: ReadonlySet<string | undefined>
  readonly #maxWaiting: number
  readonly #poolSize: number
  #waiting = 0
  readonly #onWaitEnded = (): void => void this.#waiting--

  constructor(maxWaiting: number, poolSize: number, defaultName: string | undefined) {
    this.#maxWaiting = maxWaiting
    this.#poolSize = poolSize
    this.#sharedNames = new Set([...SHARED_NAMES, defaultName])
  }

  /** Whether its tables are empty, as they must be when no scope is open. */
  get isEmpty(): boolean {
    return this.#waiting === 0 && this.#locks.size === 0 && this.#throttles.size === 0
  }

  /** Counts a call towards its name's back-pressure, until `removeCall`. */
  addCall(name: string, tenantOf: TenantOf): void {
    if (this.#sharedNames.has(name)) return
    const lane = laneOf(name, tenantOf)
    const throttle = this.#throttles.get(lane) ?? new Throttle(this.#poolSize)
    if (throttle.calls++ === 0) this.#throttles.set(lane, throttle)
  }

  removeCall(name: string, tenantOf: TenantOf): void {
    const lane = laneOf(name, tenantOf)
    const throttle = this.#throttles.get(lane)
    if (throttle && --throttle.calls === 0) this.#throttles.delete(lane)
  }

  /** Throws, with nothing to release, if the attempt would have to wait and too many do. */
  request({ name, isolation, locks, key, tenantOf, number, wasContended }: Applicant): Permit {
    const waiting = locks.filter(({ wait }) => wait === 'wait')
    const footprint = footprintOf(waiting, tenantOf)
    // Duplicates of one request would otherwise each hold a connection while they wait for the first.
    if (key) footprint.set(`key ${key.namespace ?? ''}\0${key.key}${tenantOf(ANY_TABLE)}`, EXCLUSIVE)
    // At a higher level, the snapshot would be taken before the holder's COMMIT, and the wait would end in a conflict.
    const followsClosely = isolation === 'read committed'
    const permit = new Permit(
      footprint.size > 0 ? this.#locks.request(footprint, followsClosely) : undefined,
      waiting.length === locks.length ? this.#throttles.get(laneOf(name, tenantOf)) : undefined,
      number >= ALONE_FROM && wasContended,
    )
    if (permit.isGranted) return permit

    if (this.#waiting >= this.#maxWaiting) {
      permit.release(undefined)
      throw new OverloadError(
        `Scope "${name}" was refused because ${this.#waiting} scopes are waiting for their turn already. ` +
          'Shed load before this point, or raise admission.maxWaiting.',
      )
    }
    this.#waiting++
    permit.onWaitEnded(this.#onWaitEnded)
    return permit
  }
}

/** One tenant's conflicts say nothing about another's. */
function laneOf(name: string, tenantOf: TenantOf): string {
  return name + tenantOf(ANY_TABLE)
}

import type { Admission } from '../admission/admission.js'
import type { Permit } from '../admission/permit.js'
import type { TenantOf } from '../locks/footprint.js'
import type { LockPlan } from '../locks/lock-plan.js'
import type { ResolvedOptions } from '../options/resolve-options.js'
import type { Replica } from '../replicas/replica.js'
import type { Deadline } from '../time/deadline.js'
import type { CallHistory } from '../transaction/attempt.js'
import type { Scope } from '../transaction/scope.js'
import type { PoolUser } from './waiting-room.js'

/** One call of a scope that begins a transaction: the values that its attempts share. */
export interface Call<T = unknown> extends PoolUser {
  readonly name: string
  readonly body: (scope: Scope) => T
  readonly options: ResolvedOptions
  readonly deadline: Deadline
  readonly ancestors: readonly Scope[]
  /** `undefined` if it does not queue. Waiting while an ancestor holds locks could deadlock. */
  readonly admission: Admission | undefined
  readonly tenantOf: TenantOf
  /** Stops the timers of the `'slow'` listeners. */
  stopWatching: (() => void) | undefined

  /** The locks that the next attempt takes before the function starts. */
  plan: LockPlan
  /** How many attempts have failed, those that are not numbered included. */
  failures: number
  /** How many of them only found the server away, and so do not count against `maxAttempts`. */
  excused: number
  /** Since when they have found it so. */
  outageSince: number | undefined
  /** Whether the last one clashed with another transaction over something that it did not declare. */
  wasContended: boolean

  /** Made with the first attempt. */
  history: CallHistory | undefined

  /** Of the current or last attempt: its number, the scope that begins it, when it began, its permit and its replica. */
  number: number
  root: Scope | undefined
  attemptStartedAt: number
  permit: Permit | undefined
  replica: Replica | undefined
}

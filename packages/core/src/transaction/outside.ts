import type { ReplicaMode } from '../options/options.js'
import type { OwnCall } from './pending-hooks.js'

/** What holds for code that runs in no transaction of the engine's. */
export interface Outside {
  /** The name of the `readOnly` scope without a transaction that it is in. */
  readonly readOnlyScope?: string | undefined
  /** Which replicas that scope lets `txm.readPool` use. */
  readonly replica?: ReplicaMode | false | undefined
  /** The ORM's own transaction call that it is in. */
  readonly ownCall?: OwnCall | undefined
  /** Whether that call was made in no scope, and not taken out of one on purpose. */
  readonly isStray?: boolean | undefined
}

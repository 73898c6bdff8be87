import type { Propagation } from '../options/options.js'

/** Where a scope is called from: no scope, an open one, or one that has ended. */
export type Surrounding = 'none' | 'open' | 'ended'

/** What a scope does about a transaction. The last three are refusals. */
export type Role = 'begin' | 'join' | 'savepoint' | 'no-transaction' | 'needs-scope' | 'forbids-scope' | 'too-late'

const ROLES: Record<Propagation, Record<Surrounding, Role>> = {
  required: { none: 'begin', open: 'join', ended: 'too-late' },
  nested: { none: 'begin', open: 'savepoint', ended: 'too-late' },
  'requires-new': { none: 'begin', open: 'begin', ended: 'begin' },
  mandatory: { none: 'needs-scope', open: 'join', ended: 'too-late' },
  supports: { none: 'no-transaction', open: 'join', ended: 'too-late' },
  'not-supported': { none: 'no-transaction', open: 'no-transaction', ended: 'no-transaction' },
  never: { none: 'no-transaction', open: 'forbids-scope', ended: 'too-late' },
}

export function roleOf(propagation: Propagation, surrounding: Surrounding): Role {
  return ROLES[propagation][surrounding]
}

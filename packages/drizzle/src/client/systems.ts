import type { TransactionManager } from 'txscope'
import type { Router } from 'txscope/driver'
import { sqliteLink } from '../sqlite/sqlite-link.js'
import type { Link } from './link.js'

/** What differs between databases. */
export interface System {
  link(txm: TransactionManager<unknown>, router: Router): Link
  /** The SQL types whose values reach Drizzle just as they reach the pool's other users. */
  readonly plainTypes: RegExp
  /** Whether the pool reads a timestamp as a `Date`, in the local zone if the column has none. */
  readonly hasLocalDates: boolean
  /** What ends a SELECT that must see a row's latest version, where a plain one would see an older snapshot. */
  readonly latest: { readonly ofLockedRow: string; readonly beforeWrite: string }
}

const NO_CLAUSE: System['latest'] = { ofLockedRow: '', beforeWrite: '' }

/** Drizzle checks a connection out of the pool for each transaction by itself. */
function poolLink(txm: TransactionManager<unknown>): Link {
  return { client: txm.pool, readClient: txm.readPool, transact: (root, fn, begin) => begin(root, fn) }
}

/** By the driver's `system`. */
export const systems: ReadonlyMap<string, System> = new Map<string, System>([
  [
    'postgresql',
    {
      link: poolLink,
      plainTypes:
        /^(integer|(small|big)int|(small|big)?serial|text|(var)?char|uuid|boolean|numeric|real|double precision|jsonb?)( ?\(.*\))?$/,
      hasLocalDates: true,
      latest: NO_CLAUSE,
    },
  ],
  [
    'mysql',
    {
      link: poolLink,
      plainTypes:
        /^((tiny|small|medium|big)?int|serial|(tiny|medium|long)?text|(var)?char|enum|boolean|decimal|double)\b/,
      hasLocalDates: false,
      latest: { ofLockedRow: ' lock in share mode', beforeWrite: ' for update' },
    },
  ],
  ['sqlite', { link: (_txm, router) => sqliteLink(router), plainTypes: /^/, hasLocalDates: false, latest: NO_CLAUSE }],
])

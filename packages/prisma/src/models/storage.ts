import type { TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'
import type { ScopedPrismaOptions } from '../options.js'

/** How the manager's database client reads and writes the values whose form it has a choice in. */
export interface Storage {
  readonly system: string
  /** The zone in which it reads a time that has none: `'local'`, `'Z'` or an offset. */
  readonly zone: string
  readonly parsesJson: boolean
  readonly timestampFormat: ScopedPrismaOptions['timestampFormat']
}

interface MysqlPool {
  readonly pool?: MysqlPool
  readonly config: { readonly connectionConfig: { readonly timezone?: string; readonly jsonStrings?: boolean } }
}

export function storageOf(txm: TransactionManager, { timestampFormat }: ScopedPrismaOptions): Storage {
  const { system } = engineOf(txm).driver
  if (system !== 'mysql') return { system, zone: 'local', parsesJson: system === 'postgresql', timestampFormat }
  const pool = txm.pool as MysqlPool
  const { timezone = 'local', jsonStrings } = (pool.pool ?? pool).config.connectionConfig
  return { system, zone: timezone, parsesJson: !jsonStrings, timestampFormat }
}

import type { TransactionManager } from 'txscope'
import type { System } from './system.js'

type Listener = (error: Error) => void

/** As much of a pg pool as TypeORM uses. */
interface Pool {
  connect(callback: unknown): void
  on(event: string, listener: Listener): unknown
  off(event: string, listener: Listener): unknown
}

export function postgresql(txm: TransactionManager): System {
  const pool = txm.pool as Pool
  const readPool = txm.readPool as Pool
  let driver: { readonly slaves?: readonly object[] } = {}

  /** `txm.pool`, or as a slave `txm.readPool`, for as long as one data source is initialized. */
  class BorrowedPool {
    #stopListening: (() => void) | undefined

    connect(callback: unknown): void {
      const target = driver.slaves?.includes(this) ? readPool : pool
      target.connect(callback)
    }

    /** TypeORM calls this once, with its `poolErrorHandler`. */
    on(event: string, listener: Listener): void {
      pool.on(event, listener)
      this.#stopListening = () => pool.off(event, listener)
    }

    end(callback: () => void): void {
      this.#stopListening?.()
      callback()
    }
  }

  return {
    options: { type: 'postgres', driver: { Pool: BorrowedPool } },
    types: ['postgres'],
    refused: { parseInt8: 'Set pg.defaults.parseInt8 yourself, or give your pool its own types.' },
    readsSnapshot: false,
    hasOneConnection: false,

    adapt(source) {
      driver = source.driver as typeof driver
    },
  }
}

import { AsyncLocalStorage } from 'node:async_hooks'
import type { ManagerEngine } from 'txscope/driver'

/**
 * Runs `work` with the primary in place of every replica. A replica's lag would make one order give different results,
 * and only the primary is asked who is blocked.
 */
export async function onPrimary<T>(engine: ManagerEngine, work: () => Promise<T>): Promise<T> {
  if (engine.readRouter === engine.router) return work()
  const storage = new AsyncLocalStorage<true>()
  const stop = engine.intercept({
    connect(attempt, next) {
      const mayBeReplica = attempt === undefined || attempt.options.readOnly === true
      return storage.getStore() && mayBeReplica ? engine.driver.connect(() => {}) : next()
    },
  })
  try {
    return await storage.run(true, work)
  } finally {
    stop()
    storage.disable()
  }
}

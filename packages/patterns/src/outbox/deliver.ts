import { PublishTimeoutError } from '../errors.js'
import { describe } from '../report.js'
import { retryDelayMs } from '../retry-delay.js'
import type { Lane } from './lane.js'
import type { Delivery } from './leases.js'
import { decodeMessage, type Message } from './message.js'

/** What a delivery needs of its relay. */
export interface Publisher {
  readonly publish: (message: Message) => unknown
  readonly publishTimeoutMs: number
  readonly report: (error: unknown, message: Message | undefined) => void
  readonly isStopping: () => boolean
}

/**
 * Publishes a lane's messages, each only once the one before it is confirmed. That is what keeps their first arrivals
 * in order, even if a relay that has lost its lease is doing the same. Never rejects.
 */
export function deliver(lane: Lane, { publish, publishTimeoutMs, report, isStopping }: Publisher): Promise<Delivery> {
  return new Promise((resolve) => {
    let sent = 0
    let message: Message | undefined
    let hasFailed = false

    const fail = (error: unknown): void => {
      if (hasFailed) return
      hasFailed = true
      report(error, message)
      const delayMs = retryDelayMs(Number(lane[sent]?.attempts) + 1)
      resolve({ lane, sent, failure: { error: describe(error), delayMs } })
    }
    const timer = setTimeout(() => fail(new PublishTimeoutError(publishTimeoutMs)), publishTimeoutMs)

    const publishInTurn = async (): Promise<void> => {
      try {
        for (const row of lane) {
          if (hasFailed || isStopping()) break
          if (sent > 0) timer.refresh()
          message = decodeMessage(row)
          await publish(message)
          message = undefined
          sent++
        }
        resolve({ lane, sent })
      } catch (error) {
        fail(error)
      }
      clearTimeout(timer)
    }
    void publishInTurn()
  })
}

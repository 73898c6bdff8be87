import { once } from 'node:events'
import { createServer } from 'node:net'
import { Relay } from '#support/relay'
import type { Fault, Flight } from '#support/relay-link'

/** A relay that can also aim at a COMMIT, among the flights of many connections. */
export class CommitCutter extends Relay {
  #planned: Fault | undefined

  static async start(targetUrl: string): Promise<CommitCutter> {
    const listener = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1')
    await once(listener, 'listening')
    return new CommitCutter(listener, targetUrl)
  }

  /** Cuts the next COMMIT's connection, before or after the server gets it. Resolves when that has happened. */
  async cutCommit(when: Fault['when']): Promise<void> {
    await new Promise<void>((struck) => (this.#planned = { when, effect: 'cut', struck }))
  }

  override beginFlight(): Flight {
    const flight = super.beginFlight()
    const faultOfFlight = (): Fault | undefined => {
      if (!flight.fault && this.#planned && flight.chunks[0]?.includes('COMMIT\0')) {
        flight.fault = this.#planned
        this.#planned = undefined
      }
      return flight.fault
    }
    // Its bytes are not there yet.
    return Object.defineProperty({ ...flight }, 'fault', { get: faultOfFlight })
  }
}

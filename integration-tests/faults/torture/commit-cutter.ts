import { once } from 'node:events'
import { createServer } from 'node:net'
import { Relay } from '#support/relay'
import type { Fault, Flight } from '#support/relay-link'

/** How a COMMIT travels: by itself, or behind the buffered writes that share its flight. */
export type Company = 'alone' | 'behind writes'

/** A simple query. Behind writes, COMMIT is a Parse message. */
const LONE_COMMIT = 'Q\0\0\0\x0bCOMMIT\0'

/** A relay that can also aim at a COMMIT, among the flights of many connections. */
export class CommitCutter extends Relay {
  #planned: { readonly company: Company; readonly fault: Fault } | undefined

  static async start(targetUrl: string): Promise<CommitCutter> {
    const listener = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1')
    await once(listener, 'listening')
    return new CommitCutter(listener, targetUrl)
  }

  /** Cuts the connection of the next such COMMIT, before or after the server gets it. Resolves when that has happened. */
  async cutCommit(company: Company, when: Fault['when']): Promise<void> {
    await new Promise<void>((struck) => (this.#planned = { company, fault: { when, effect: 'cut', struck } }))
  }

  override beginFlight(): Flight {
    const flight = super.beginFlight()
    const faultOfFlight = (): Fault | undefined => {
      if (!flight.fault && this.#planned && companyOfCommit(flight) === this.#planned.company) {
        flight.fault = this.#planned.fault
        this.#planned = undefined
      }
      return flight.fault
    }
    // Its bytes are not there yet.
    return Object.defineProperty({ ...flight }, 'fault', { get: faultOfFlight })
  }
}

function companyOfCommit({ chunks }: Flight): Company | undefined {
  const bytes = Buffer.concat(chunks)
  if (!bytes.includes('COMMIT\0')) return undefined
  return bytes.includes(LONE_COMMIT) ? 'alone' : 'behind writes'
}

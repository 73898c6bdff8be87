import { outsideAllScopes } from '../context.js'
import { Line } from '../line.js'
import type { Connection, Driver } from '../port/index.js'
import type { ConnectionRequest } from './connection-request.js'

/** No pool lets a request leave its queue, so only this many are put there, and the rest wait here. */
const MAX_REQUESTS_IN_POOL = 500

/** Passes requests on to the driver's pool in order, and lets those that give up leave. */
export class PoolQueue {
  readonly #driver: Pick<Driver, 'connect'>
  readonly #line = new Line<ConnectionRequest>()
  #inPool = 0

  constructor(driver: Pick<Driver, 'connect'>) {
    this.#driver = driver
  }

  take(request: ConnectionRequest): Promise<Connection> {
    if (request.isWithdrawn) return request.answer()
    if (this.#inPool >= MAX_REQUESTS_IN_POOL) {
      const place = this.#line.push(request)
      return request.answer(() => this.#line.remove(place))
    }
    const answer = request.answer()
    this.#ask(request)
    return answer
  }

  /** A new socket keeps the async context that opened it, and gives it to the events of all its later users. */
  #ask(request: ConnectionRequest): void {
    this.#inPool++
    void outsideAllScopes(() => this.#connect(request))
  }

  async #connect(request: ConnectionRequest): Promise<void> {
    const askedAt = performance.now()
    try {
      request.grant(await this.#driver.connect((error) => request.reportLoss(error)))
    } catch (error) {
      request.refuse(error)
      this.#refuseOlderThan(performance.now() - askedAt, error)
    }
    this.#inPool--
    const next = this.#line.shift()
    if (next) this.#ask(next)
  }

  /** In the pool's own queue they would have met the same end by now, such as its timeout, which is there to shed load. */
  #refuseOlderThan(ms: number, error: unknown): void {
    const madeBefore = performance.now() - ms
    while (this.#line.first && this.#line.first.value.madeAt <= madeBefore) this.#line.shift()?.refuse(error)
  }
}

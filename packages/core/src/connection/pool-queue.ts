import { outsideAllScopes } from '../context.js'
import { Line } from '../line.js'
import type { Connection, Driver } from '../port/index.js'
import type { ConnectionRequest } from './connection-request.js'

/** No pool lets a request leave its queue, so only this many are put there, and the rest wait here. */
const MAX_REQUESTS_IN_POOL = 500

/** Told that the pool has timed a request out, and that any made before `time` has waited as long. */
export type TimeoutListener = (time: number, error: unknown) => void

/** Passes requests on to the driver's pool in order, and lets those that give up leave. */
export class PoolQueue {
  readonly #driver: Pick<Driver, 'connect' | 'classify'>
  readonly #line = new Line<ConnectionRequest>()
  readonly #onTimeout: TimeoutListener
  readonly #isRetired: (connection: Connection) => boolean
  #inPool = 0

  constructor(
    driver: Pick<Driver, 'connect' | 'classify'>,
    onTimeout: TimeoutListener,
    isRetired: (connection: Connection) => boolean,
  ) {
    this.#driver = driver
    this.#onTimeout = onTimeout
    this.#isRetired = isRetired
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
      const onLost = (error: unknown): void => request.reportLoss(error)
      let connection = await this.#driver.connect(onLost)
      while (this.#isRetired(connection)) {
        connection.release(true)
        connection = await this.#driver.connect(onLost)
      }
      request.grant(connection)
    } catch (error) {
      request.refuse(error)
      if (this.#driver.classify(error) === 'timeout') this.#shed(askedAt, error)
    }
    this.#inPool--
    const next = this.#line.shift()
    if (next) this.#ask(next)
  }

  /** In the pool's own queue they would have met its timeout by now, which is there to shed load. */
  #shed(madeBefore: number, error: unknown): void {
    while (this.#line.first && this.#line.first.value.madeAt <= madeBefore) this.#line.shift()?.refuse(error)
    this.#onTimeout(madeBefore, error)
  }
}

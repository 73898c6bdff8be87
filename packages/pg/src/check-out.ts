import type pg from 'pg'
import { markError, sqlState } from './classify.js'
import { PgConnection, type PoolSetup } from './pg-connection.js'
import type { Client, QueryClass } from './wire/pg-internals.js'
import { Wire } from './wire/wire.js'

/** PgBouncer has one code for all that it says, so only its words tell a refused login from a server that is away. */
const REFUSED_LOGIN = /authentication failed|no such (?:user|database)|login rejected|not allowed|unsupported startup/i

/** pg's own words, with no code, for a login that the pool's settings rule out. No wait would mend that. */
const WRONG_SETTINGS = /^SASL: |^Password must be|does not support SSL/

const QUIET_EVENTS = ['drain', 'error', 'end']

/** Takes a client out of `pool`, and listens for its errors before any can arrive. */
export function checkOut(
  pool: pg.Pool,
  Query: QueryClass,
  setup: PoolSetup,
  onLost: (error: unknown) => void,
): Promise<PgConnection> {
  const { connectionTimeoutMillis, max } = pool.options
  const mustQueue = connectionTimeoutMillis && pool.totalCount >= max && pool.idleCount <= pool.waitingCount
  // Node's timers can fire a millisecond early by this clock.
  const queueDeadline = mustQueue ? performance.now() + connectionTimeoutMillis - 2 : Infinity

  return new Promise((resolve, reject) => {
    pool.connect((error, client) => {
      if (!client) {
        // The pool's own errors have no code. A full pool is not asked again: its timeout is there to shed load.
        if (error && WRONG_SETTINGS.test(error.message)) markError(error, 'other')
        else if (error && !('code' in error) && !pool.ending) {
          markError(error, !error.cause && performance.now() >= queueDeadline ? 'timeout' : 'connection')
        }
        if (error && sqlState(error) === '08P01' && REFUSED_LOGIN.test(error.message)) markError(error, 'other')
        return reject(error)
      }
      const wire = Wire.of(client as unknown as Client, Query)
      const handOut = (): void => {
        const connection = new PgConnection(wire, setup, onLost)
        if (connection.state === 'idle') return resolve(connection)
        // Its last user left a transaction open, which BEGIN would join with no more than a warning.
        connection.release(true)
        resolve(checkOut(pool, Query, setup, onLost))
      }
      if (wire.client.readyForQuery) handOut()
      else void untilQuiet(wire).then(handOut)
    })
  })
}

/** The client's last user, or a listener of the pool, may have sent queries that begin or end a transaction. */
async function untilQuiet(wire: Wire): Promise<void> {
  const { client } = wire
  // pg hands a new client out just before it notes that the client is ready.
  await Promise.resolve()
  if (client.readyForQuery || wire.loss) return
  await new Promise<void>((resolve) => {
    const stop = (): void => {
      for (const event of QUIET_EVENTS) client.off(event, stop)
      resolve()
    }
    for (const event of QUIET_EVENTS) client.on(event, stop)
  })
}

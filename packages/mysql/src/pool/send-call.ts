import type { EventEmitter } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import type { PoolConnection, QueryOptions } from 'mysql2'
import { InvalidOptionsError } from 'txscope'
import type { Result, Statement } from 'txscope/driver'
import { ClientCall } from '../connection/client-call.js'
import type { Command, Reply } from '../connection/link.js'
import { meansRollback } from '../errno.js'
import type { ClientSettings } from './client-settings.js'
import { QueryEvents } from './query-events.js'

export type Callback = (error: unknown, result?: unknown, fields?: unknown) => void

/** The arguments of mysql2's `query` and `execute`. */
export type CallArguments = [sql: string | QueryOptions, values?: unknown, callback?: Callback]

/** Takes a call of `query` or `execute` in any of mysql2's forms, sends it by `send`, and answers as mysql2 would. */
export function sendCall(
  method: 'query' | 'execute',
  [first, second, third]: CallArguments,
  settings: ClientSettings,
  send: (statement: Statement) => Promise<Result>,
): QueryEvents {
  const callback = typeof second === 'function' ? (second as Callback) : third
  const given = typeof first === 'string' ? { sql: first } : first
  if (typeof given?.sql !== 'string') {
    throw new InvalidOptionsError(`${method} takes SQL, or an object with SQL in its sql property.`)
  }
  const positional = typeof second === 'function' ? undefined : second
  const own: unknown = given.values
  const values = method === 'query' ? (positional === undefined ? own : positional) : own || positional
  const options = settings.applyTo(method, { ...given, values } as QueryOptions)

  const events = new QueryEvents(options.sql)
  const start = (native: PoolConnection, done?: Callback): EventEmitter => {
    settings.check(native)
    return (native[method] as (...call: CallArguments) => EventEmitter)(options, undefined, done)
  }
  const command: Command = callback ? start : events.command(start)
  const statement: Statement = {
    sql: options.sql,
    params: Array.isArray(options.values) ? options.values : undefined,
    native: new ClientCall(command, options.values, settings.timeZone, callback ? undefined : events),
    close: callback ? undefined : (reason) => events.close(reason),
  }

  const sent = send(statement)
  const whole = callback ? sent : sent.then((result) => events.rest?.catch((error) => report(error, send)) ?? result)

  // The callback runs in a tick of its own, so that what it throws is an uncaught exception, as it is with mysql2.
  whole.then(
    ({ native }) =>
      process.nextTick(() => {
        callback?.(null, ...((native as Reply | undefined) ?? [emptyHeader()]))
        events.settle()
      }),
    (error: unknown) =>
      process.nextTick(() => {
        callback?.(error)
        events.settle(callback ? undefined : { error })
      }),
  )
  return events
}

/**
 * Rethrows an error that came after its statement was reported as done. If the error undid the transaction, one more
 * statement is sent first, because the engine learns of a conflict only from a statement that fails.
 */
async function report(error: unknown, send: (statement: Statement) => Promise<Result>): Promise<never> {
  if (meansRollback(error)) {
    // The statement is not awaited: it may be behind a savepoint that waits for this reader.
    send({ sql: 'DO 0' }).catch(() => {})
    await setImmediate()
  }
  throw error
}

/** For a statement that never reached the server, such as an ORM's BEGIN in a scope. */
function emptyHeader(): object {
  return { fieldCount: 0, affectedRows: 0, insertId: 0, info: '', serverStatus: 3, warningStatus: 0, changedRows: 0 }
}

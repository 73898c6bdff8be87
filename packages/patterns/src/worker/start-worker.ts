import { UnsupportedError, type TransactionManager } from 'txscope'
import { engineOf, type Row } from 'txscope/driver'
import { isOnMongodb } from '../dialects/dialect-of.js'
import { WorkerLoop } from './worker-loop.js'
import { checkWorkerOptions, type WorkerOptions } from './worker-options.js'

/** A running worker. It keeps the process alive until it is stopped. */
export interface Worker {
  /** Takes no further row, and resolves once the rows that are being handled have committed or failed. */
  stop(this: void): Promise<void>
}

/**
 * Starts a worker that uses one of your tables as a job queue. For each row, one transaction locks the row and runs
 * `handle`. So each row's work commits exactly once, however many processes run a worker. Later errors go to `onError`.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager, or if an option is bad.
 * @throws `UnsupportedError` on MongoDB.
 *
 * @example
 * const worker = startWorker(txm, {
 *   claim: { table: 'invoices', where: { state: 'due' }, orderBy: { id: 'asc' } },
 *   concurrency: 4,
 *   handle: (invoice, tx) => tx.query(`update invoices set state = 'booked' where id = $1`, [invoice.id]),
 * })
 */
export function startWorker<R = Row>(txm: TransactionManager, options: WorkerOptions<R>): Worker {
  const engine = engineOf(txm)
  if (isOnMongodb(engine)) {
    throw new UnsupportedError(
      'MongoDB cannot skip locked documents, so it has no worker. Add the work to createOutbox(), and do it in a ' +
        "relay's publish, in a scope that has the message's id as its idempotencyKey.",
    )
  }
  const loop = new WorkerLoop(txm, engine, checkWorkerOptions(options))
  return { stop: () => loop.stop() }
}

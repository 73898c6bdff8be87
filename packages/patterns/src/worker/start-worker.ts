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
 * Works through the rows of your own table. One scope claims a row with SKIP LOCKED and runs `handle`, so each row's
 * work commits exactly once, however many processes run a worker.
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

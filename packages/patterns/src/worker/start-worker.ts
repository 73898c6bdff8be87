import type { TransactionManager } from 'txscope'
import { engineOf, type Row } from 'txscope/driver'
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
  const loop = new WorkerLoop(txm, engineOf(txm), checkWorkerOptions(options))
  return { stop: () => loop.stop() }
}

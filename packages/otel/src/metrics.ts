import type { Counter, Histogram, Meter, UpDownCounter } from '@opentelemetry/api'

/** What is measured. */
export interface Metrics {
  readonly duration: Histogram
  readonly retries: Counter
  readonly open: UpDownCounter
  readonly admissionWait: Histogram
  readonly connectionWait: Histogram
}

/** The boundaries that the conventions advise for `db.client.operation.duration`, and one at the default deadline. */
const SECONDS = { unit: 's', advice: { explicitBucketBoundaries: [0.001, 0.005, 0.01, 0.05, 0.1, 0.5, 1, 5, 10, 30] } }

export function createMetrics(meter: Meter): Metrics {
  return {
    duration: meter.createHistogram('txscope.transaction.duration', {
      ...SECONDS,
      description: 'The time that an outermost scope took, with its waits, retries and after-hooks.',
    }),
    retries: meter.createCounter('txscope.transaction.retries', {
      unit: '{retry}',
      description: 'The attempts that were rolled back to be run again.',
    }),
    open: meter.createUpDownCounter('txscope.transaction.open', {
      unit: '{transaction}',
      description: 'The outermost scopes that are running or waiting.',
    }),
    admissionWait: meter.createHistogram('txscope.admission.wait_time', {
      ...SECONDS,
      description: 'The time that an attempt waited for admission or under back-pressure, if it had to.',
    }),
    connectionWait: meter.createHistogram('db.client.connection.wait_time', {
      ...SECONDS,
      description: 'The time it took to obtain an open connection from the pool.',
    }),
  }
}

import { metrics, trace } from '@opentelemetry/api'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { check, engineOf, type ManagerEngine } from 'txscope/driver'
import { createMetrics } from './metrics.js'
import { instrumentOptions, type InstrumentOptions } from './options.js'
import { Recorder } from './recorder.js'

const NAME = '@txscope/otel'

const instrumented = new WeakSet<ManagerEngine>()

/**
 * Reports a manager's work to OpenTelemetry: a span for each call of `txm.run`, and metrics for durations, retries,
 * waits and open transactions. Call it once, after the SDK has started.
 *
 * @returns A function that stops the reporting. A transaction that is open at that moment is still recorded.
 * @throws `InvalidOptionsError` if `txm` is not a manager or is instrumented already, or if an option is bad.
 *
 * @example
 * sdk.start()
 * const stop = instrument(txm)
 */
export function instrument(txm: TransactionManager, options: InstrumentOptions = {}): () => void {
  const engine = engineOf(txm)
  const checked = check(instrumentOptions, options, 'instrument(): options')
  if (instrumented.has(engine)) {
    throw new InvalidOptionsError(
      'This manager is instrumented already, and everything would be counted twice. Call instrument() once, or stop it first.',
    )
  }
  const { tracerProvider = trace, meterProvider = metrics, poolName = engine.driver.system } = checked
  const measures = createMetrics(meterProvider.getMeter(NAME))
  const recorder = new Recorder(engine, tracerProvider.getTracer(NAME), measures, poolName)
  const removers = [engine.intercept(recorder), txm.on('retry', (event) => recorder.retried(event))]
  instrumented.add(engine)

  let isStopped = false
  return () => {
    if (isStopped) return
    isStopped = true
    instrumented.delete(engine)
    recorder.stop(() => removers.forEach((remove) => remove()))
  }
}

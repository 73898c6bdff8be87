import { metrics, trace } from '@opentelemetry/api'
import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { check, engineOf, type ManagerEngine } from 'txscope/driver'
import { createMetrics } from './metrics.js'
import { instrumentOptions, type InstrumentOptions } from './options.js'
import { Recorder } from './recorder.js'

const NAME = '@txscope/otel'

const instrumented = new WeakSet<ManagerEngine>()

/**
 * Gives each of the manager's scopes a span, and measures durations, retries, waits and open transactions. Call it after
 * the SDK has started. Returns the function that stops it; a transaction that is open then is still recorded.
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

import type { MeterProvider, TracerProvider } from '@opentelemetry/api'
import { InvalidOptionsError } from 'txscope'

/** Options of `instrument`. */
export interface InstrumentOptions {
  /** Tells managers apart, as `db.client.connection.pool.name`. Default: the database system's name. */
  readonly poolName?: string | undefined
  /** Default: the global one. */
  readonly tracerProvider?: TracerProvider | undefined
  /** Default: the global one, which must be set before the call. */
  readonly meterProvider?: MeterProvider | undefined
}

const EXPECTED = new Map<string, readonly [string, (value: unknown) => boolean]>([
  ['poolName', ['a string', (value) => typeof value === 'string']],
  [
    'tracerProvider',
    ['a TracerProvider', (value) => typeof (value as TracerProvider | null)?.getTracer === 'function'],
  ],
  ['meterProvider', ['a MeterProvider', (value) => typeof (value as MeterProvider | null)?.getMeter === 'function']],
])

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw new InvalidOptionsError('instrument(): options must be an object.')
  }
  for (const [key, value] of Object.entries(options)) {
    const [expected, test] = EXPECTED.get(key) ?? []
    if (!test) {
      throw new InvalidOptionsError(
        `instrument() has no option ${JSON.stringify(key)}. It takes ${[...EXPECTED.keys()].join(', ')}.`,
      )
    }
    if (value !== undefined && !test(value)) {
      throw new InvalidOptionsError(`instrument(): options.${key} must be ${expected}.`)
    }
  }
}

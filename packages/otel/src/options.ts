import type { MeterProvider, TracerProvider } from '@opentelemetry/api'
import { optionErrors, type Schema } from 'txscope/driver'
import * as z from 'zod'

/** Options of `instrument`. */
export interface InstrumentOptions {
  /**
   * A name that tells several managers apart. It becomes the attribute `db.client.connection.pool.name`. Default: the
   * database system's name, such as `'postgresql'`.
   */
  readonly poolName?: string | undefined
  /** Where the spans go. Default: the global provider. */
  readonly tracerProvider?: TracerProvider | undefined
  /** Where the metrics go. Default: the global provider, which must be set before `instrument` is called. */
  readonly meterProvider?: MeterProvider | undefined
}

export const instrumentOptions: Schema<InstrumentOptions> = z.strictObject(
  {
    poolName: z.string('must be a string').optional(),
    tracerProvider: z.custom<TracerProvider>(hasMethod('getTracer'), 'must be a TracerProvider').optional(),
    meterProvider: z.custom<MeterProvider>(hasMethod('getMeter'), 'must be a MeterProvider').optional(),
  },
  optionErrors,
)

function hasMethod(name: string): (value: unknown) => boolean {
  return (value) => typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function'
}

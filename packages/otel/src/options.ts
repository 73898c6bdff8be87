import type { MeterProvider, TracerProvider } from '@opentelemetry/api'
import { optionErrors, type Schema } from 'txscope/driver'
import * as z from 'zod'

/** Options of `instrument`. */
export interface InstrumentOptions {
  /** Tells managers apart, as `db.client.connection.pool.name`. Default: the database system's name. */
  readonly poolName?: string | undefined
  /** Default: the global one. */
  readonly tracerProvider?: TracerProvider | undefined
  /** Default: the global one, which must be set before the call. */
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

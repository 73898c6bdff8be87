import type { ErrorKind } from 'txscope'
import type { Driver } from 'txscope/driver'

/** A `DriverAdapterError`, or the error with a P-code that Prisma made of one. */
interface PrismaError {
  readonly name?: unknown
  readonly cause?: { readonly kind?: unknown; readonly originalCode?: unknown }
  readonly meta?: { readonly driverAdapterError?: PrismaError }
}

/** The database client's own error behind each `DriverAdapterError` that this package's adapters raised. */
export const originals = new WeakMap<object, unknown>()

const CONNECTION_KINDS: readonly unknown[] = ['ConnectionClosed', 'DatabaseNotReachable', 'SocketTimeout']

/** Prisma's codes are too coarse: P2034 is a deadlock or a serialization failure, and P2010 is anything. The driver decides. */
export function classify(error: unknown, driver: Driver): ErrorKind | undefined {
  const outer = (error ?? {}) as PrismaError
  const inner = outer.meta?.driverAdapterError ?? outer
  if (inner.name !== 'DriverAdapterError') return undefined
  if (originals.has(inner)) return driver.classify(originals.get(inner))

  // Prisma's adapter for PostgreSQL keeps the SQLSTATE and nothing else.
  const { kind, originalCode } = inner.cause ?? {}
  if (originalCode !== undefined) return driver.classify({ code: originalCode, severity: 'ERROR' })
  return CONNECTION_KINDS.includes(kind) ? 'connection' : undefined
}

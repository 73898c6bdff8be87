import { UnsupportedError } from 'txscope'

/** Refuses a TypeORM that lacks a member on which this package builds. */
export function requireMethods(target: object, owner: string, names: readonly string[]): void {
  const missing = names.find((name) => typeof (target as Record<string, unknown> | undefined)?.[name] !== 'function')
  if (missing === undefined) return
  throw new UnsupportedError(
    `This TypeORM has no ${owner}.${missing}(), which scopedDataSource() needs. Use TypeORM 0.3.31 or 1.1.`,
  )
}

import { InvalidOptionsError } from 'txscope'

/** The options of {@link pgDriver}. */
export interface PgDriverOptions {
  /**
   * Keeps up to 200 named statements on each connection, so that the server parses and plans a scope's statements once,
   * whichever ORM sends them. Default: `false`.
   *
   * A named statement keeps its parameters' types. After you change the type of a column, start a new pool: the old type
   * can refuse a value, or rewrite it, as an integer does with `'007'`. Adding a column costs one retry.
   */
  readonly prepare?: boolean | undefined
}

/** A number is the index that `pools.map(pgDriver)` passes. */
export function checkPgOptions(options: unknown): PgDriverOptions {
  if (options === undefined || typeof options === 'number') return {}
  const { prepare, ...others } = (options ?? {}) as Record<string, unknown>
  const isValid = typeof options === 'object' && (prepare === undefined || typeof prepare === 'boolean')
  if (isValid && Object.keys(others).length === 0) return { prepare }
  throw new InvalidOptionsError('The only option of pgDriver is prepare, which is true or false: { prepare: true }.')
}

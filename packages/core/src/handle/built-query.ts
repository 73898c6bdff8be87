import { InvalidOptionsError } from '../errors.js'

/** SQL with the driver's own placeholders, and their values. */
export interface Text {
  readonly sql: string
  readonly params: readonly unknown[]
}

/** What the builders of Kysely, Drizzle and Knex have between them. */
interface Builder {
  compile?(): unknown
  toSQL?(): unknown
  /** Knex converts dates and booleans for better-sqlite3 only as it runs a query. */
  readonly client?: { _formatBindings?(bindings: unknown): unknown }
}

interface Compiled {
  readonly sql?: unknown
  readonly parameters?: unknown
  readonly params?: unknown
  toNative?(): { readonly sql: unknown; readonly bindings: unknown }
}

/** The statement that an ORM's builder would send. It does not run the builder. */
export function textOf(query: unknown): Text {
  const { sql, params } = read(query ?? {})
  if (typeof sql !== 'string' || !Array.isArray(params)) {
    throw new InvalidOptionsError(
      'tx.bufferWrite() takes SQL with an array of parameters, or one unexecuted query of Kysely, Drizzle or Knex. ' +
        "Leave out execute() and await. Await any other query, such as Prisma's, TypeORM's or Drizzle's sql template.",
    )
  }
  if (params.some(isDrizzlePlaceholder)) {
    throw new InvalidOptionsError('tx.bufferWrite() was given a query with a placeholder. Give the query its values.')
  }
  return { sql, params }
}

function read(builder: Builder): Record<keyof Text, unknown> {
  const compiled = (compile(builder) ?? {}) as Compiled
  if (typeof compiled.toNative !== 'function') {
    return { sql: compiled.sql, params: compiled.parameters ?? compiled.params }
  }
  const { sql, bindings } = compiled.toNative()
  return { sql, params: builder.client?._formatBindings?.(bindings) ?? bindings }
}

function compile(builder: Builder): unknown {
  if (typeof builder.toSQL === 'function') return builder.toSQL()
  if (typeof builder.compile !== 'function') return builder
  if (builder.compile.length === 0) return builder.compile()
  throw new InvalidOptionsError("tx.bufferWrite() cannot compile Kysely's sql template. Pass sql`…`.compile(db).")
}

function isDrizzlePlaceholder(value: unknown): boolean {
  return typeof (value as { getSQL?: unknown } | null | undefined)?.getSQL === 'function'
}

import { optionErrors, type Schema } from 'txscope/driver'
import * as z from 'zod'

/** The options of `scopedPrisma`. It creates the driver adapter for you, so the adapter's settings go here. */
export interface ScopedPrismaOptions {
  /**
   * Pass `txm.readPool` to create a replica's client for `@prisma/extension-read-replicas`. That client reads from a
   * replica outside a scope, and from the scope's transaction inside one. Default: `txm.pool`.
   */
  readonly pool?: unknown
  /**
   * The schema of the models that name none. SQLite refuses it. Default: `'public'` on PostgreSQL, and the pool's
   * database on MySQL.
   */
  readonly schema?: string | undefined
  /**
   * For SQLite only: how a `DateTime` is stored. Choose `'unixepoch-ms'` for data that Prisma's Rust engine wrote.
   * Default: `'iso8601'`.
   */
  readonly timestampFormat?: 'iso8601' | 'unixepoch-ms' | undefined
}

const sqliteOptions: Schema<ScopedPrismaOptions> = z.strictObject(
  {
    pool: z.unknown().optional(),
    schema: z.undefined('must be left out, because SQLite has no schemas').optional(),
    timestampFormat: z.enum(['iso8601', 'unixepoch-ms'], "must be 'iso8601' or 'unixepoch-ms'").optional(),
  },
  optionErrors,
)

const serverOptions: Schema<ScopedPrismaOptions> = z.strictObject(
  {
    pool: z.unknown().optional(),
    schema: z.string('must be a name').min(1, 'must be a name').optional(),
    timestampFormat: z.undefined('must be left out, because it is for SQLite alone').optional(),
  },
  optionErrors,
)

/** The schema of the options that a database system takes. */
export function optionsSchemaFor(system: string): Schema<ScopedPrismaOptions> {
  return system === 'sqlite' ? sqliteOptions : serverOptions
}

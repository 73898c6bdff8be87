import { optionErrors, type Schema } from 'txscope/driver'
import * as z from 'zod'

/** The settings that Prisma's own adapters take, since `scopedPrisma` makes the adapter for you. */
export interface ScopedPrismaOptions {
  /** `txm.readPool` makes a replica's client, for `@prisma/extension-read-replicas`. Default: `txm.pool`. */
  readonly pool?: unknown
  /** The schema of the models that name none. Default: `'public'` on PostgreSQL, the pool's database on MySQL. */
  readonly schema?: string | undefined
  /** How SQLite stores a `DateTime`. Default: `'iso8601'`. Prisma's Rust engine wrote `'unixepoch-ms'`. */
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

import { InvalidOptionsError } from 'txscope'

/** The settings that Prisma's own adapters take, since `scopedPrisma` makes the adapter for you. */
export interface ScopedPrismaOptions {
  /** The schema of the models that name none. Default: `'public'` on PostgreSQL, the pool's database on MySQL. */
  readonly schema?: string | undefined
  /** How SQLite stores a `DateTime`. Default: `'iso8601'`. Prisma's Rust engine wrote `'unixepoch-ms'`. */
  readonly timestampFormat?: 'iso8601' | 'unixepoch-ms' | undefined
}

export function checkOptions(options: ScopedPrismaOptions, system: string): void {
  if (typeof options !== 'object' || options === null) refuse('its options must be an object')
  const { schema, timestampFormat, ...rest } = options
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) refuse(`it has no option ${JSON.stringify(unknown)}. It takes schema and timestampFormat`)
  if (schema !== undefined) {
    if (typeof schema !== 'string' || schema === '') refuse('schema must be a name')
    if (system === 'sqlite') refuse('SQLite has no schemas. Leave schema out')
  }
  if (timestampFormat !== undefined) {
    if (!['iso8601', 'unixepoch-ms'].includes(timestampFormat)) {
      refuse("timestampFormat must be 'iso8601' or 'unixepoch-ms'")
    }
    if (system !== 'sqlite') refuse('timestampFormat is for SQLite alone. Leave it out')
  }
}

function refuse(reason: string): never {
  throw new InvalidOptionsError(`scopedPrisma: ${reason}.`)
}

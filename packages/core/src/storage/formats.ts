import { StoredFormatError } from '../errors.js'
import type { Operations, Send, Settings, StoredFormat } from '../port/index.js'

type FormatOperations = Pick<Operations, 'storedVersion' | 'migrate' | 'isMissingTable' | 'isDenied'>

/** Checks and migrates the tables that txscope keeps in one database. */
export class Formats {
  readonly #operations: FormatOperations
  readonly #verified = new Set<string>()

  constructor(operations: FormatOperations) {
    this.#operations = operations
  }

  /** Rejects unless the tables are at the format's current version. It asks the database until it has once seen that. */
  async check(format: StoredFormat, send: Send, settings?: Settings): Promise<void> {
    if (this.#verified.has(format.name)) return
    const stored = await this.#operations.storedVersion(format, send).catch((error: unknown) => {
      throw this.explain(format, error, settings)
    })
    refuseNewer(format, stored)
    if (stored === 0 && mayHide(format, settings)) throw hiddenError(format, settings, undefined)
    if (stored < format.migrations.length) throw notMigratedError(format, stored)
    this.#verified.add(format.name)
  }

  /** `send` is in no transaction. If this rejects, destroy its connection, which undoes or unlocks what is left. */
  async migrate(format: StoredFormat, send: Send): Promise<void> {
    const stored = await this.#operations.storedVersion(format, send)
    refuseNewer(format, stored)
    // A role that may not create tables can still start up against ones that are current.
    if (stored < format.migrations.length) refuseNewer(format, await this.#operations.migrate(format, send))
  }

  /** What to throw for an error that a statement on the format's tables gave, in a scope with `settings`. */
  explain(format: StoredFormat, error: unknown, settings?: Settings): unknown {
    if (this.#operations.isDenied?.(error)) return deniedError(format, error)
    if (!this.#operations.isMissingTable(error)) return error
    return mayHide(format, settings) ? hiddenError(format, settings, error) : missingTableError(format, error)
  }
}

function mayHide({ schema }: StoredFormat, settings: Settings | undefined): settings is Settings {
  return schema === undefined && Object.keys(settings ?? {}).length > 0
}

function hiddenError({ name }: StoredFormat, settings: Settings, cause: unknown): StoredFormatError {
  return new StoredFormatError(
    `txscope's "${name}" tables are not found under this scope's settings (${Object.keys(settings).join(', ')}). ` +
      "If those change where tables are looked for, give the manager the option schema, such as schema: 'public'. " +
      'If not, the tables are missing: call migrate().',
    { cause },
  )
}

function deniedError({ name, schema }: StoredFormat, cause: unknown): StoredFormatError {
  const remedy =
    schema === undefined
      ? "If the scope takes a role, give the manager the option schema, such as schema: 'public'. Otherwise grant"
      : 'Grant'
  return new StoredFormatError(
    `Permission to use txscope's "${name}" tables was denied. ${remedy} the pool's user the right to read and write them.`,
    { cause },
  )
}

function refuseNewer({ name, migrations }: StoredFormat, stored: number): void {
  if (stored <= migrations.length) return
  throw new StoredFormatError(
    `The database has txscope's "${name}" tables in format ${stored}, and this release reads up to ` +
      `${migrations.length}. Nothing was changed. Upgrade txscope.`,
  )
}

function notMigratedError({ name, migrations }: StoredFormat, stored: number): StoredFormatError {
  const state = stored === 0 ? 'are missing' : `are in format ${stored}, and this release needs ${migrations.length}`
  return new StoredFormatError(
    `txscope's "${name}" tables ${state}. Call migrate() at start-up, or run the exported SQL in your own migrations.`,
  )
}

function missingTableError({ name }: StoredFormat, cause: unknown): StoredFormatError {
  return new StoredFormatError(
    `One of txscope's "${name}" tables is missing, although txscope_formats lists them. ` +
      `Restore it, or delete that row and call migrate().`,
    { cause },
  )
}

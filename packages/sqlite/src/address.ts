import { realpathSync } from 'node:fs'

/** How better-sqlite3 names its file, and how `node:sqlite` does. */
interface Located {
  readonly memory?: boolean
  readonly name?: string
  location?(): string | null
}

/** See `Driver.address`. A database with no file can be reached only through its object, which `id` stands for. */
export function addressOf(database: object, id: string): string {
  return `sqlite ${fileOf(database) ?? id}`
}

function fileOf(database: Located): string | undefined {
  try {
    const file = database.memory ? undefined : (database.location?.() ?? database.name)
    return file ? realpathSync(file) : undefined
  } catch {
    // The database is not open, or its file is no longer under that name.
    return undefined
  }
}

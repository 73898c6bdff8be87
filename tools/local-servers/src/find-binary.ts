import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

// Servers are installed where an ordinary user's PATH often does not reach.
const SERVER_FOLDERS = ['/usr/local/sbin', '/usr/sbin', '/sbin']

/** The path of an installed program, or `undefined`. */
export function findBinary(name: string): string | undefined {
  return findBinaries(name)[0]
}

/** The paths of all installed programs of that name, in the order of the PATH. */
export function findBinaries(name: string): string[] {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...SERVER_FOLDERS]
  return folders.map((folder) => join(folder, name)).filter(isExecutable)
}

/** Whether a suite that needs a server from the system can run here. */
export interface OptionalServer {
  /** For `describe.skipIf`. */
  missing: boolean
  /** The suite's title, followed by how to install the server if it is missing. */
  title(suite: string): string
}

/** Looks for a server's programs, and says so if one is missing. In CI that is an error instead. */
export function findOptionalServer(server: { name: string; binaries: string[]; install: string }): OptionalServer {
  const absent = server.binaries.filter((binary) => !findBinary(binary))
  if (absent.length === 0) return { missing: false, title: (suite) => suite }

  const reason = `${server.name} is not installed (no ${absent.join(', ')}). Install it with: ${server.install}`
  if (process.env.CI && process.env.CI !== 'false') throw new Error(reason)
  process.stderr.write(`Skipping the tests that need ${server.name}. ${reason}\n`)
  return { missing: true, title: (suite) => `${suite} [skipped: ${reason}]` }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

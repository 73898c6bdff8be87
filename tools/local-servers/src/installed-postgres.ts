import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findBinaries } from './find-binary.js'
import { unprivilegedUser } from './sandbox.js'

const DEBIAN_VERSIONS = '/usr/lib/postgresql'

/** The folders in which a PostgreSQL server is installed: those of the PATH, of Debian's packages and of `pg_config`. */
export function installedFolders(): string[] {
  const onPath = findBinaries('postgres').map((binary) => dirname(realpathSync(binary)))
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []
  const debian = versions.map((version) => join(DEBIAN_VERSIONS, version, 'bin'))
  const configured = findBinaries('pg_config').flatMap((pgConfig) => outputOf(pgConfig, '--bindir') ?? [])
  const folders = [...onPath, ...debian, ...configured].filter((folder) => missingPrograms(folder).length === 0)
  return [...new Set(folders.map((folder) => realpathSync(folder)))]
}

/** Which of the server's programs a folder lacks. One with only the client programs lacks both. */
export function missingPrograms(folder: string): string[] {
  return ['initdb', 'postgres'].filter((program) => !existsSync(join(folder, program)))
}

/** The major version of the server in a folder, or `undefined` if the user that servers run as cannot run it. */
export function majorVersion(folder: string): number | undefined {
  const major = /\(PostgreSQL\) (\d+)/.exec(outputOf(join(folder, 'postgres'), '--version') ?? '')?.[1]
  return major === undefined ? undefined : Number(major)
}

function outputOf(program: string, argument: string): string | undefined {
  try {
    return execFileSync(program, [argument], { ...unprivilegedUser, cwd: '/', encoding: 'utf8', stdio: 'pipe' }).trim()
  } catch {
    return undefined
  }
}

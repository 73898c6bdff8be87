import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { core, packages, root } from '../../tools/scripts/packages.js'
import { provideDatabase } from '../docs/databases.js'
import type { Application } from './application.js'
import { describeToolchains } from './describe-toolchains.js'
import { followLinks } from './installed-links.js'
import { attwProblems, publintProblems } from './package-checks.js'
import { run } from './run.js'
import { readmeOutputs } from './walk-through.js'

export interface Install {
  application: Application
  /** Installs the core, its driver for PostgreSQL, and pg. */
  installForPg(): Promise<void>
  /** What else to give `npm install` to have every package. */
  rest: string[]
  /** Runs the README's examples, and resolves to what each printed and the balances that they left. */
  followReadme(): Promise<{ outputs: string[]; balances: number[] }>
  /** The README's examples, with their imports spelled for this install. */
  examples: { name: string; code: string }[]
  /** The name under which a package or an entry is imported. */
  rename(specifier: string): string
  /** The packages that end up in node_modules. */
  names: string[]
  /** The name of the Jest in tools/toolchains that tries them. */
  jest: string
}

/** Installs wait for the registry. */
export const INSTALL_MS = 600_000

const hosts = [...new Set(packages.flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {})))]
const requiredHosts = hosts.filter(
  (name) =>
    name !== core.manifest.name &&
    packages.some(({ manifest }) => manifest.peerDependencies?.[name] && !manifest.peerDependenciesMeta?.[name]),
)

/** Installs for pg alone, then adds everything, and tests both. */
export function describeInstall(install: Install): void {
  const { application, rename, names, jest, examples } = install
  let forPgAlone: { installed: string[]; loaded: string }
  let readme: ReturnType<Install['followReadme']>

  beforeAll(async () => {
    await install.installForPg()
    const script = `import 'txscope'\nimport { pgDriver } from '${rename('@txscope/pg')}'\nconsole.log(typeof pgDriver)`
    forPgAlone = {
      installed: application.installed,
      loaded: await application.node(application.write('pg.js', script)),
    }

    // The examples must run on what the README installs, so they come before the rest. Their own test reports a failure.
    readme = install.followReadme()
    await readme.catch(() => {})

    await application.install(...install.rest, ...[...requiredHosts, '@types/express'].map(locked), '@types/node@20')
  }, INSTALL_MS)

  test('someone who uses only pg gets no ORM, framework or other database client', () => {
    expect(forPgAlone.installed.filter((name) => hosts.includes(name)).sort()).toEqual(['pg', 'txscope'])
    expect(forPgAlone.loaded).toBe('function\n')
  })

  test('no native module is compiled', () => {
    expect(application.triedToCompile).toBe(false)
  })

  test("the README's examples print what it shows, and move the money", async () => {
    expect(await readme).toEqual({ outputs: readmeOutputs, balances: [60, 140] })
  })

  test.for(names)(
    "the links in %s's README work where it is installed, as do those of the pages behind them",
    (name) => {
      expect(followLinks(join(application.folder, 'node_modules', name)).broken).toEqual([])
    },
  )

  describeToolchains({ application, rename, jest, examples })

  test('the doctor runs', async () => {
    const { version } = packages.find(({ folder }) => folder === 'doctor').manifest
    const env = await provideDatabase({ database: 'postgres', sql: [] }, application.folder)
    const doctor = (flag: string) => run('node_modules/.bin/txscope-doctor', [flag], application.folder, env)
    expect(await doctor('--version')).toContain(version)
    // It exits with 1 if a finding fails, which depends on the server.
    expect(await doctor('--json').catch(String)).toContain('"findings"')
  })

  test.for(names)('publint and attw pass %s, and it has its licence', { timeout: 300_000 }, async (name) => {
    expect(await publintProblems(application, name)).toEqual([])
    expect(await attwProblems(application, name)).toEqual([])
    expect(application.read(`node_modules/${name}`).LICENSE).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'))
  })
}

/** A library at the version that the other tests use. Of Nest that is 11, since 12 has no CommonJS build for Jest to load. */
export function locked(name: string): string {
  const owner = name.startsWith('@nestjs/') ? 'tools/nest-11' : 'integration-tests'
  const { version } = JSON.parse(readFileSync(join(root, owner, 'node_modules', name, 'package.json'), 'utf8'))
  return `${name}@${version}`
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { core, packages, root } from '../../tools/scripts/packages.js'
import { chainBlocks } from '../docs/chain-blocks.js'
import { provideDatabase } from '../docs/databases.js'
import { readPage } from '../docs/page.js'
import type { Application } from './application.js'
import { describeToolchains } from './describe-toolchains.js'
import { attwProblems, publintProblems } from './package-checks.js'
import { run } from './run.js'

export interface Install {
  application: Application
  /** What to give `npm install` to have the packages in these folders. */
  specs(folders: string[]): Promise<string[]>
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
export function describeInstall({ application, specs, rename, names, jest }: Install): void {
  const transfer = readPage('README.md').programs[0]!
  const transferModules = [...chainBlocks(transfer.blocks.filter(({ runs, file }) => runs || file))].map(
    ([name, code]) => [name, code.replaceAll(/(?<=')@txscope\/[^']*/g, rename)] as const,
  )
  let forPgAlone: { installed: string[]; loaded: string }

  beforeAll(async () => {
    await application.install(...(await specs(['core', 'pg'])), locked('pg'))
    const script = `import 'txscope'\nimport { pgDriver } from '${rename('@txscope/pg')}'\nconsole.log(typeof pgDriver)`
    forPgAlone = {
      installed: application.installed,
      loaded: await application.node(application.write('pg.js', script)),
    }

    const rest = await specs(packages.map(({ folder }) => folder).filter((folder) => !['core', 'pg'].includes(folder)))
    await application.install(...rest, ...[...requiredHosts, '@types/express'].map(locked), '@types/node@20')
  }, INSTALL_MS)

  test('someone who uses only pg gets no ORM, framework or other database client', () => {
    expect(forPgAlone.installed.filter((name) => hosts.includes(name)).sort()).toEqual(['pg', 'txscope'])
    expect(forPgAlone.loaded).toBe('function\n')
  })

  test('no native module is compiled', () => {
    expect(application.triedToCompile).toBe(false)
  })

  test("the README's transfer moves money", async () => {
    const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
    for (const [name, code] of transferModules) {
      application.write(name.replace(/\.ts$/, '.js'), ts.transpileModule(code, { compilerOptions }).outputText)
    }
    const env = await provideDatabase(transfer, application.folder)
    const before = await balancesAt(env.DATABASE_URL)
    await application.node('main.js', env)
    const after = await balancesAt(env.DATABASE_URL)
    expect(after).not.toEqual(before)
    expect(sum(after)).toBe(sum(before))
  })

  describeToolchains({ application, rename, jest, transferModules })

  test('the doctor runs', async () => {
    const { version } = packages.find(({ folder }) => folder === 'doctor').manifest
    const env = await provideDatabase(transfer, application.folder)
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
function locked(name: string): string {
  const owner = name.startsWith('@nestjs/') ? 'tools/nest-11' : 'integration-tests'
  const { version } = JSON.parse(readFileSync(join(root, owner, 'node_modules', name, 'package.json'), 'utf8'))
  return `${name}@${version}`
}

async function balancesAt(url: string | undefined): Promise<number[]> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query('select balance from accounts order by id')).rows.map(({ balance }) => Number(balance))
  } finally {
    await client.end()
  }
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}

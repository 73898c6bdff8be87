import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { bunRuntime, runtimes } from '#support/runtimes'
import { packages, root } from '../../tools/scripts/packages.js'
import { provideDatabase } from '../docs/databases.js'
import { findNode } from '../recipes/newer-node.js'
import type { Application } from './application.js'
import { expected } from './programs/bank.cjs'
import { run } from './run.js'

export interface Toolchains {
  application: Application
  rename(specifier: string): string
  jest: string
  /** The README's examples, with their imports spelled for this install. */
  examples: { name: string; code: string }[]
}

const MAX_BUNDLE_BYTES = 250_000
const SLOW = { timeout: 300_000 }

const node24 = findNode('24')

/** Tries an application that has all packages installed with each runtime, compiler setting, test runner and bundler. */
export function describeToolchains({ application, rename, jest, examples }: Toolchains): void {
  const { folder } = application
  const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => rename(specifier)))
  const renamed = (code: string) => code.replaceAll(/(?<=')@txscope\/[^']*/g, rename)
  const program = (name: string) => renamed(readFileSync(join(import.meta.dirname, 'programs', name), 'utf8'))
  const copy = (name: string, to = name) => application.write(to, program(name))
  const emptyDatabase = () => provideDatabase({ database: 'postgres', sql: [] }, folder)

  const bank = () => {
    copy('bank.cjs')
    return copy('bank-main.mjs')
  }

  /** Checks that `import` and `require` agree, and resolves to the names that each entry exports. */
  async function loadBothWays(binary: string, args: readonly string[], wanted: string[], env = {}) {
    const entries = JSON.parse(await run(binary, [...args, copy('one-core.cjs'), ...wanted], folder, env))
    expect(entries).toMatchObject(wanted.map((specifier) => ({ specifier, isSame: true, sharesCore: true })))
    return Object.fromEntries(entries.map(({ specifier, names }) => [specifier, names]))
  }

  let loaded: Promise<Record<string, string[]>> | undefined
  const exportsOnNode = () => (loaded ??= loadBothWays(process.execPath, [], specifiers))
  const ofPg = ['txscope', 'txscope/driver', rename('@txscope/pg')]

  test('import and require load the same module for every entry, and all share one core', async () => {
    await exportsOnNode()
  })

  describe.skipIf(node24.missing)(node24.title('on Node 24'), () => {
    test('import and require give one core', async () => {
      await loadBothWays(node24.binary, [], ofPg)
    })
  })

  test.for([
    { module: 'commonjs', moduleResolution: 'node10', extensions: ['ts'], ignoreDeprecations: '6.0' },
    { module: 'node16', moduleResolution: 'node16', extensions: ['mts', 'cts'] },
    { module: 'nodenext', moduleResolution: 'nodenext', extensions: ['mts', 'cts'] },
    { module: 'preserve', moduleResolution: 'bundler', extensions: ['ts', 'cts'] },
  ])('types resolve under $moduleResolution, and each is one type', SLOW, ({ extensions, ...options }) => {
    const imports = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}'`)
    const files = extensions.map((extension) =>
      application.write(`types.${extension}`, [program('host-types.ts'), ...imports].join('\n')),
    )
    if (extensions.includes('cts')) {
      const both = `import { SqlReader } from 'txscope/driver'
        import { Reader } from './types.cjs'
        export const same: typeof SqlReader = Reader`
      // The README's examples await at their top level, which CommonJS cannot.
      files.push(
        application.write('both.mts', both),
        ...examples.map(({ name, code }) => application.write(name, code)),
      )
    }
    expect(application.typeErrors(files, options)).toEqual([])
  })

  test('Jest loads every entry with no configuration, and runs transactions and the test helpers', SLOW, async () => {
    application.write('jest/package.json', '{}')
    application.write('jest/entries.json', JSON.stringify(await exportsOnNode()))
    copy('bank.cjs', 'jest/bank.cjs')
    copy('jest-suite.cjs', 'jest/suite.test.js')
    const bin = join(root, 'tools/toolchains/node_modules', jest, 'bin/jest.js')
    const env = { ...(await emptyDatabase()), NODE_OPTIONS: '' }
    const args = [bin, '--json', '--cacheDirectory', join(folder, 'jest-cache')]
    const report = JSON.parse(await run(process.execPath, args, join(folder, 'jest'), env))
    expect(report).toMatchObject({ success: true, numPendingTests: 0 })
    expect(report.numPassedTests).toBeGreaterThan(specifiers.length)
  })

  for (const { binary = '', args, env, missing, title } of runtimes) {
    describe.skipIf(missing)(title('on another runtime'), () => {
      test('a transfer is retried, a statement cancelled and a key replayed', async () => {
        const output = await run(binary, [...args, bank()], folder, { ...env, ...(await emptyDatabase()) })
        expect(JSON.parse(output)).toEqual(expected)
      })
    })
  }

  describe.skipIf(bunRuntime.missing)(bunRuntime.title('with both module systems'), () => {
    test('import and require give one core', async () => {
      await loadBothWays(bunRuntime.binary!, bunRuntime.args, ofPg, bunRuntime.env)
    })
  })

  describe('in a minified bundle', () => {
    const bundle = async (contents: string, options: BuildOptions) => {
      const stdin = { contents: renamed(contents), resolveDir: folder }
      const settings = { bundle: true, minify: true, platform: 'node', format: 'esm' } as const
      return (await build({ ...settings, stdin, ...options, write: false })).outputFiles[0].text
    }

    test('a transfer is retried, a statement cancelled and a key replayed', async () => {
      // pg is CommonJS, and requires Node's modules.
      const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
      const code = await bundle(`import ${JSON.stringify(bank())}`, { banner: { js } })
      expect(code).not.toContain('class RowNotFoundError')
      const output = await application.node(application.write('bundle.mjs', code), await emptyDatabase())
      expect(JSON.parse(output)).toEqual(expected)
    })

    test('the core and the pg driver, with zod, take under 250 kB', async () => {
      const code = await bundle("export * from 'txscope'; export * from '@txscope/pg'", { external: ['pg'] })
      expect(Buffer.byteLength(code)).toBeLessThan(MAX_BUNDLE_BYTES)
    })

    test('import and require give one core', async () => {
      const contents = "import { rowLock } from 'txscope'; console.log(rowLock === require('txscope').rowLock)"
      expect(await application.node(application.write('both.mjs', await bundle(contents, {})))).toBe('true\n')
    })
  })
}

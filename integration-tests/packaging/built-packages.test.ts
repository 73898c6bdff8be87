// All that needs a build is in this one file: two builds at once would write over each other.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { findOptionalServer } from '@txscope/local-servers/find-binary'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { packages, root } from '../../tools/scripts/packages.js'
import { provideDatabase } from '../docs/databases.js'
import { listPages } from '../docs/page.js'
import { apiReports } from './api-reports.js'
import { Application } from './application.js'
import { describeInstall, INSTALL_MS, locked } from './describe-install.js'
import { followLinks } from './installed-links.js'
import { run } from './run.js'
import {
  balancesAt,
  continueAsTold,
  installAsTold,
  readmeFiles,
  startDatabaseAsTold,
  tarballCommand,
} from './walk-through.js'
import { commitWorkingTree } from './working-tree.js'

const git = findOptionalServer({ name: 'Git', binaries: ['git'], install: 'apt-get install git' })
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'txscope-packaging-')))

const fromGit = new Application(join(scratch, 'from-git'))
let installingFromGit: Promise<void> | undefined

beforeAll(async () => {
  if (!git.missing) {
    const clone = join(scratch, 'txscope.git')
    await commitWorkingTree(clone)
    // npm builds this install in a folder of its own, so it goes on while the tarballs are built and tested.
    installingFromGit = installAsTold(fromGit, clone)
    installingFromGit.catch(() => {}) // Its suite reports a failure.
  }
  await run('npm', ['run', 'tarballs', scratch], root)
}, INSTALL_MS)

afterAll(async () => {
  await Promise.allSettled([installingFromGit])
  rmSync(scratch, { recursive: true, force: true })
}, INSTALL_MS)

test('api/ reports the public API as it is: if a change is meant, run `npm run api`', { timeout: 300_000 }, () => {
  const reports = apiReports()
  expect(readdirSync(join(root, 'api')).sort()).toEqual([...reports.keys()].sort())
  for (const [name, text] of reports) expect.soft(text, name).toBe(readFileSync(join(root, 'api', name), 'utf8'))
})

test('no CommonJS file uses `import()`, which Jest refuses', () => {
  const built = packages
    .filter(({ entries }) => entries.length > 0)
    .map(({ folder }) => join(root, 'packages', folder, 'dist/cjs'))
  const files = built.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  )
  const code = files.filter((path) => path.endsWith('.js'))
  expect(code.filter((path) => /\bimport\(["']/.test(readFileSync(path, 'utf8')))).toEqual([])
})

describe('installed from tarballs', () => {
  const tarballOf = ({ manifest: { name, version } }) =>
    join(scratch, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)

  const application = new Application(join(scratch, 'from-tarballs'))
  const first = packages.filter(({ folder }) => ['core', 'pg'].includes(folder))
  const examples = readmeFiles.map(({ name, code }) => ({ name, code: code.replaceAll("'txscope/", "'@txscope/") }))

  describeInstall({
    application,
    installForPg: () => application.install(...first.map(tarballOf), locked('pg')),
    rest: packages.filter((one) => !first.includes(one)).map(tarballOf),
    examples,
    async followReadme() {
      await application.shell(tarballCommand('README.md', scratch))
      const env = await provideDatabase({ database: 'postgres', sql: [] }, application.folder)
      const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }
      const outputs: string[] = []
      for (const { name, code } of examples) {
        const { outputText } = ts.transpileModule(code, { compilerOptions })
        const file = application.write(name.replace(/\.ts$/, '.js'), outputText)
        outputs.push(await application.node(file, { ...env, FORCE_COLOR: undefined }))
      }
      return { outputs, balances: await balancesAt(env.DATABASE_URL!) }
    },
    rename: (specifier) => specifier,
    names: packages.map(({ manifest }) => manifest.name),
    jest: 'jest',
  })

  test.for(packages)("$folder's README installs that package, and all that its examples import", async (owner) => {
    const page = `packages/${owner.folder}/README.md`
    const words = await application.shell(tarballCommand(page, scratch).replace('npm install', 'echo'))
    const installed = words
      .trim()
      .split(' ')
      .map((word) => packages.find((one) => tarballOf(one) === word)?.manifest.name ?? word)
    expect(installed.filter((name) => name.endsWith('.tgz'))).toEqual([])

    const shown = readFileSync(join(root, page), 'utf8').replaceAll(/<!--[^]*?-->/g, '')
    const imported = [...shown.matchAll(/ from '((?:@[\w-]+\/)?[\w-]+)['/]/g)].map(([, name]) => name)
    expect(installed).toEqual(expect.arrayContaining([owner.manifest.name, ...imported]))
  })
})

describe.skipIf(git.missing)(git.title('installed from Git'), () => {
  const application = fromGit

  describeInstall({
    application,
    installForPg: () => installingFromGit!,
    rest: [],
    examples: readmeFiles,
    async followReadme() {
      const { url, pressCtrlC } = await startDatabaseAsTold()
      try {
        return { outputs: await continueAsTold(application, url), balances: await balancesAt(url) }
      } finally {
        await pressCtrlC()
        await expect(balancesAt(url)).rejects.toThrow('ECONNREFUSED')
      }
    },
    rename: (specifier) => specifier.replace(/^@/, ''),
    names: ['txscope'],
    // Both installs have the same code, as the next test shows, so each tries one Jest.
    jest: 'jest-29',
  })

  test('the README leads to every page of the manual', () => {
    const { pages } = followLinks(join(application.folder, 'node_modules/txscope'))
    expect(listPages().filter((path) => path.startsWith('docs/') && !pages.includes(path))).toEqual([])
  })

  // It is built without the host libraries, where a type that is inferred from one of theirs would become `any`.
  test.for(packages)('$folder has the code and the public types of the checked build', ({ folder, entries }) => {
    const dist = join('packages', folder, 'dist')
    const files = application.read(join('node_modules/txscope', dist))
    const code = Object.keys(files).filter((path) => path.endsWith('.js'))
    expect(code).not.toEqual([])

    const types = new Set(
      entries.flatMap(({ files }) => [files.types, files.commonjsTypes].map((path) => relative(dist, path))),
    )
    for (const path of types) {
      for (const { fileName } of ts.preProcessFile(files[path]).importedFiles) {
        if (fileName.startsWith('.')) types.add(join(path, '..', fileName.replace(/\.js$/, '.d.ts')))
      }
    }
    const checked = (path: string) => readFileSync(join(root, dist, path), 'utf8')
    for (const path of code) expect.soft(files[path], path).toBe(checked(path))
    // The order of an inferred union's members depends on which of them the compiler met first.
    const words = (text: string) => text.match(/\w+/g)?.sort()
    for (const path of types) expect.soft(words(files[path]), path).toEqual(words(checked(path)))
  })
})

test('an install that starts node-gyp is noticed', async () => {
  const application = new Application(join(scratch, 'native'))
  application.write('addon/package.json', '{ "name": "addon", "version": "1.0.0" }')
  application.write('addon/binding.gyp', '{}')
  await expect(application.install('./addon')).rejects.toThrow()
  expect(application.triedToCompile).toBe(true)
})

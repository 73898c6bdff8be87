// All that needs a build is in this one file: two builds at once would write over each other.
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { findOptionalServer } from '@txscope/local-servers/find-binary'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { packages, root } from '../../tools/scripts/packages.js'
import { apiReports } from './api-reports.js'
import { Application } from './application.js'
import { describeInstall, INSTALL_MS } from './describe-install.js'
import { run } from './run.js'
import { commitWorkingTree } from './working-tree.js'

const git = findOptionalServer({ name: 'Git', binaries: ['git'], install: 'apt-get install git' })
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'txscope-packaging-')))

beforeAll(() => run('npm', ['run', 'tarballs', scratch], root), INSTALL_MS)
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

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

  describeInstall({
    application: new Application(join(scratch, 'from-tarballs')),
    specs: async (folders) => packages.filter(({ folder }) => folders.includes(folder)).map(tarballOf),
    rename: (specifier) => specifier,
    names: packages.map(({ manifest }) => manifest.name),
    jest: 'jest',
  })
})

describe.skipIf(git.missing)(git.title('installed from Git'), () => {
  const application = new Application(join(scratch, 'from-git'))

  describeInstall({
    application,
    specs: async (folders) => (folders.includes('core') ? [await commitWorkingTree(join(scratch, 'txscope.git'))] : []),
    rename: (specifier) => specifier.replace(/^@/, ''),
    names: ['txscope'],
    // Both installs have the same code, as the next test shows, so each tries one Jest.
    jest: 'jest-29',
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

import { normalize } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { mariadb } from '#support/mariadb'
import { betterSqlite } from '#support/sqlite-libraries'
import { brokenLinks, unshippedPaths } from './broken-links.js'
import { provideDatabase } from './databases.js'
import { listPages, readPage } from './page.js'
import { Workbench } from './workbench.js'

const paths = process.env.TXSCOPE_PAGE?.split(',').map(normalize) ?? listPages()
// A quick start is a project of several files, which a test of its own sets up and runs.
const pages = paths
  .map((path) => readPage(path))
  .map((page) => (page.path.startsWith('docs/quick-start/') ? { ...page, programs: [], mistakes: [] } : page))
const workbench = new Workbench(pages.flatMap((page) => page.programs))
afterAll(() => workbench.remove())

describe.for(pages)('$path', (page) => {
  test('has no broken link and no unchecked example', () => {
    expect(brokenLinks(page)).toEqual([])
    expect(page.mistakes).toEqual([])
  })

  test('links only to files that are installed with it: name any other by its path, with no link', () => {
    expect(unshippedPaths(page)).toEqual([])
  })

  for (const program of page.programs) {
    describe(`from line ${program.line}`, () => {
      // The first of these compiles every page.
      test('type-checks', { timeout: 300_000 }, () => {
        expect(workbench.typeErrors(program)).toEqual([])
      })

      test(`runs (database: ${program.database})`, async ({ signal, skip }) => {
        skip(program.database === 'mysql' && mariadb.missing, 'MariaDB is not installed')
        skip(program.database === 'sqlite' && betterSqlite.missing, 'better-sqlite3 is not compiled')
        const env = await provideDatabase(program, workbench.folderOf(program))
        const printed = await workbench.run(program, env, signal)
        for (const output of program.outputs) expect(printed).toContain(output)
      })
    })
  }
})

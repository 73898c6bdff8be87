import { afterAll, expect, test } from 'vitest'
import { brokenLinks, unshippedPaths } from './broken-links.js'
import { provideDatabase } from './databases.js'
import { readPage } from './page.js'
import { Workbench } from './workbench.js'

const page = (text) => readPage('page.md', text.replaceAll('~~~', '```'))

const [chained, mistyped, throwing, installed, lacking] = page(`
<!-- sql
create table notes (body text);
insert into notes values ('from the table');
-->

<!-- ts ./greeting.ts
export const greeting = 'from the file'
-->

<!-- ts
import pg from 'pg'
const pool = new pg.Pool()
-->

~~~ts
import { greeting } from './greeting.js'
interface Note { body: string }
export const { rows } = await pool.query<Note>('select body from notes')
~~~

~~~ts no-run
throw new Error(greeting)
~~~

~~~ts
const pool: Note[] = rows
console.log(pool[0]?.body, greeting, typeof pg.Pool)
~~~

<!-- database: none -->

~~~ts no-run
const count: number = 'three'
console.log(rows)
~~~

<!-- database: none -->

~~~ts
void Promise.reject(new Error('not awaited'))
~~~

<!-- database: none -->

~~~ts
import { SqlReader } from 'txscope/driver'
import { pgDriver } from 'txscope/pg'
console.log(typeof SqlReader, typeof pgDriver)
~~~

<!-- database: none -->

~~~ts
export * from 'txscope/doctor'
~~~
`).programs

const workbench = new Workbench([chained, mistyped, throwing, installed, lacking])
afterAll(() => workbench.remove())

test('a block sees the names, hidden code and tables that come before it', async ({ signal }) => {
  expect(workbench.typeErrors(chained)).toEqual([])
  const env = await provideDatabase(chained, workbench.folderOf(chained))
  expect(await workbench.run(chained, env, signal)).toBe('from the table from the file function\n')
})

test("a type error is reported at the page's line, and a new program sees no earlier name", () => {
  expect(workbench.typeErrors(mistyped)).toEqual([
    "page.md:34: Type 'string' is not assignable to type 'number'.",
    "page.md:35: Cannot find name 'rows'.",
  ])
})

test('a rejection fails the program even if nobody awaits it', async ({ signal }) => {
  await expect(workbench.run(throwing, {}, signal)).rejects.toThrow(/not awaited[^]*line-41\.ts:41/)
})

test('a page can import the entries of the install from Git, and no others', async ({ signal }) => {
  expect(workbench.typeErrors(installed)).toEqual([])
  expect(await workbench.run(installed, {}, signal)).toBe('function function\n')
  expect(workbench.typeErrors(lacking)).toEqual([expect.stringContaining("Cannot find module 'txscope/doctor'")])
  await expect(workbench.run(lacking, {}, signal)).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED')
  expect(page("~~~ts\nimport '@txscope/pg'\n~~~").mistakes).toHaveLength(1)
})

test.for(['~~~js\n~~~', '~~~typescript\n~~~', '~~~ts skip\n~~~', '~~~\n~~~', '<!-- database: oracle -->'])(
  '%j is a mistake, not a way around the checks',
  (text) => expect(page(text).mistakes).toHaveLength(1),
)

test('a link is broken if its file or its heading is missing', () => {
  const links = [
    'LICENSE',
    '#the-tx-handle',
    'CONTRIBUTING.md#run-one-test',
    'gone.md',
    '#gone',
    'CONTRIBUTING.md#gone',
  ]
  const text = `# The \`tx\` handle\n\n${links.map((link) => `[link](${link})`).join(' ')}`
  expect(brokenLinks(page(text))).toEqual(['gone.md', '#gone', 'CONTRIBUTING.md#gone'])
})

test('a link is unshipped if the package that has the page lacks its file', () => {
  const fromGit = readPage('docs/page.md', '[a](scopes.md#retry) [b](../packages/pg/src) [c](../integration-tests)')
  expect(unshippedPaths(fromGit)).toEqual(['integration-tests'])
  const fromTarball = readPage('packages/pg/README.md', '[a](src/index.ts) [b](../../docs/scopes.md)')
  expect(unshippedPaths(fromTarball)).toEqual(['docs/scopes.md'])
})

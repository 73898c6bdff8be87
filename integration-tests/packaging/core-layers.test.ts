import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { cruise } from 'dependency-cruiser'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../tools/scripts/packages.js'

const source = join(root, 'packages/core/src')

/** The top-level folders and files, lowest first, as the table of layers in the manual lists them. */
const layers = [
  ...readFileSync(join(root, 'docs/architecture.md'), 'utf8')
    .split(/^## /m)
    .find((section) => section.startsWith('Layers'))
    .matchAll(/\[([\w-]+(?:\/|\.ts))\]\(/g),
].map(([, name]) => name)

/** Every circle, every import of a later layer, and every use of the SQL layer by the engine. Type imports count. */
async function violationsIn(baseDir: string, order: string[]) {
  const upward = order.slice(0, -1).map((layer, index) => ({
    name: 'upward',
    from: { path: `^${layer}` },
    to: { path: order.slice(index + 1).map((later) => `^${later}`) },
  }))
  const circle = { name: 'circle', from: {}, to: { circular: true } }
  const sql = { name: 'sql', from: { pathNot: '^(sql|manager|driver)/' }, to: { path: '^sql/' } }
  const unresolved = { name: 'unresolved', from: {}, to: { path: '^\\.', couldNotResolve: true } }
  const { output } = await cruise(['.'], {
    baseDir,
    validate: true,
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    ruleSet: { forbidden: [...upward, circle, sql, unresolved] },
  })
  const { violations, totalCruised } = output.summary
  return { files: totalCruised, found: violations.map(({ rule, from, to }) => `${rule.name}: ${from} -> ${to}`).sort() }
}

test('the manual lists every top-level folder and file of the core, once', () => {
  const present = readdirSync(source).map((name) => (name.endsWith('.ts') ? name : `${name}/`))
  expect(layers.toSorted()).toEqual(present.sort())
})

test('each layer of the core imports only earlier ones, and no file is in a circle', async () => {
  const { files, found } = await violationsIn(source, layers)
  expect(found).toEqual([])
  expect(files).toBeGreaterThan(100)
})

test('the check sees a circle and an upward import, though they import only types', async () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'txscope-layers-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const files = { 'low.ts': './high/a.js', 'high/a.ts': './b.js', 'high/b.ts': './a.js' }
  for (const [name, imported] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), `import type { T as U } from '${imported}'\nexport type T = U[]\n`)
  }
  const { found } = await violationsIn(folder, ['low.ts', 'high/'])
  expect(found).toEqual(['circle: high/a.ts -> high/b.ts', 'upward: low.ts -> high/a.ts'])
})

import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { provideDatabase } from '../docs/databases.js'
import { readPage, ROOT } from '../docs/page.js'
import { linkGitInstall } from '../docs/workbench.js'
import { findNode } from './newer-node.js'

const RECIPES = [
  { name: 'MikroORM 7', library: '@mikro-orm/postgresql', oldestNode: '22.17', checks: 'mikro-orm.ts' },
  { name: 'Prisma 8', library: '@prisma/orm-postgres', oldestNode: '24', checks: 'prisma-8.ts' },
]

const [program] = readPage('docs/recipes.md').programs

for (const { name, library, oldestNode, checks } of RECIPES) {
  const node = findNode(oldestNode)

  describe.skipIf(node.missing)(node.title(name), () => {
    test(`the manual's recipe passes checks/${checks}`, { timeout: 180_000 }, async ({ signal, onTestFinished }) => {
      // Only from there can the recipe import its libraries.
      const parent = join(ROOT, 'tools/newer-orms/generated')
      mkdirSync(parent, { recursive: true })
      const folder = mkdtempSync(join(parent, 'run-'))
      onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
      linkGitInstall(folder)
      cpSync(join(import.meta.dirname, 'checks'), folder, { recursive: true })
      writeFileSync(join(folder, 'recipe.ts'), program!.blocks.find(({ code }) => code.includes(library))!.code)

      const sql = [
        `create table accounts (
          id int primary key, balance int not null,
          opened_on date not null default '2030-01-02', checked_at timestamp not null default '2030-01-02 03:04:05'
        )`,
      ]
      const database = await provideDatabase({ ...program!, database: 'postgres', sql }, folder)
      // A zone far from UTC shows a date that was read as a local time.
      const env = { ...process.env, ...database, TZ: 'Asia/Tokyo' }
      const options = ['--conditions=txscope-source', '--import=tsx', '--test-reporter=tap', checks]
      const { error, printed } = await new Promise<{ error: unknown; printed: string }>((resolve) => {
        execFile(node.binary, options, { cwd: folder, env, signal, killSignal: 'SIGKILL' }, (error, stdout, stderr) =>
          resolve({ error, printed: stdout + stderr }),
        )
      })
      expect(error, printed).toBeNull()
      expect(printed).toMatch(/^# pass [1-9]/m)
    })
  })
}

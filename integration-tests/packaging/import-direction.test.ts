import { ESLint } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, test } from 'vitest'
import { packages, root } from '../../tools/scripts/packages.js'

// The project's own configuration, without the rules that would compile the whole workspace.
const eslint = new ESLint({
  cwd: root,
  overrideConfig: tseslint.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === 'txscope/import-direction',
})

async function faultsOf(folder, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${folder}/src/deep/file.ts` })
  return messages.map(({ messageId, message }) => messageId ?? message)
}

test.for([
  ['kysely', `import { pgDriver } from '@txscope/pg'`, 'sibling'],
  ['kysely', `import { pgDriver } from 'txscope/pg'`, 'sibling'],
  ['kysely', `export * from 'txscope/src/engine.js'`, 'sibling'],
  ['kysely', `await import('@txscope/pg')`, 'sibling'],
  ['kysely', `type Module = import('@txscope/pg').PgModule`, 'sibling'],
  ['kysely', `export { pgDriver } from '../../../pg/src/index.js'`, 'outside'],
  ['kysely', `import type { Engine } from '../../../core/src/engine.js'`, 'outside'],
  ['kysely', `import pg from 'pg'`, 'undeclared'],
  ['core', `import type { Pool } from 'pg'`, 'core'],
  ['core', `import { DatabaseSync } from 'node:sqlite'`, 'core'],
  ['core', `await import('@prisma/client')`, 'core'],
  ['core', `import express from 'express'`, 'core'],
  ['core', `import '@txscope/pg'`, 'core'],
])('lint refuses in %s: %s', async ([folder, code, fault]) => {
  expect(await faultsOf(folder, code)).toEqual([fault])
})

test.for(packages.map(({ folder }) => folder))('the rule covers %s', async (folder) => {
  expect(await faultsOf(folder, `import '../../../other/src/index.js'`)).toEqual(['outside'])
})

test.for([
  ['mysql', ['txscope', 'txscope/driver', 'txscope/http', 'mysql2/promise', 'node:net', '../index.js']],
  ['core', ['zod', 'node:async_hooks', './sibling.js']],
])('lint lets %s import %s', async ([folder, specifiers]) => {
  expect(await faultsOf(folder, specifiers.map((specifier) => `import '${specifier}'`).join('\n'))).toEqual([])
})

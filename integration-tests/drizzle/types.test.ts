import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '#support/type-errors'

const folder = import.meta.dirname

test.for(['drizzle-orm', 'drizzle-orm-1'])('the calls are typed by the tables of %s', { timeout: 180_000 }, (name) => {
  const calls = readFileSync(join(folder, 'typed-calls.ts'), 'utf8')
  const file = join(folder, 'generated', `${name}.ts`)
  mkdirSync(join(folder, 'generated'), { recursive: true })
  writeFileSync(file, calls.replaceAll("from 'drizzle-orm", `from '${name}`))
  expect(typeErrorsIn(file, '@txscope/drizzle', join(folder, '../../packages/drizzle/src/index.ts'))).toBe('')
})

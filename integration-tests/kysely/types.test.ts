import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { typeErrorsIn } from '#support/type-errors'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test.each([
  ['0.28', '../node_modules/kysely/dist/esm/index.d.ts'],
  ['0.29', '../node_modules/kysely-0.29/dist/index.d.ts'],
])(
  'with Kysely %s, right calls compile and a wrong table, column or key type does not',
  (_release, types) => {
    expect(typeErrorsIn(path('typed-calls.ts'), 'kysely', realpathSync(path(types)))).toBe('')
  },
  180_000,
)

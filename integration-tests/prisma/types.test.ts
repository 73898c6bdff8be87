import { fileURLToPath } from 'node:url'
import { typeErrorsIn } from '#support/type-errors'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test.each([
  ['7', 'generated/postgres/client.ts'],
  ['6', '../../tools/prisma-6/generated/postgres/client.ts'],
])(
  'with Prisma %s, right calls compile and a wrong model, field or key type does not',
  (_release, client) => {
    expect(typeErrorsIn(path('typed-calls.ts'), '#prisma/postgres', path(client))).toBe('')
  },
  180_000,
)

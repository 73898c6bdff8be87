import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { typeErrorsIn } from '#support/type-errors'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test("a route's parameters, variables and validators, and the RPC client, keep their types", () => {
  const types = realpathSync(path('../node_modules/hono/dist/types/index.d.ts'))
  expect(typeErrorsIn(path('typed-calls.ts'), 'hono', types)).toBe('')
}, 180_000)

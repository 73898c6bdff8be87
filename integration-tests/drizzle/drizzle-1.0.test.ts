import { expect, test, vi } from 'vitest'
import { describeDrizzle } from './describe-drizzle.js'
import { loadVersion } from './version.js'

// An application has one copy of Drizzle, so the package must see 1.0 too.
const load = vi.hoisted(() => vi.fn(() => import('drizzle-orm-1')))
vi.mock('../../packages/drizzle/node_modules/drizzle-orm/index.js', () => load())

test('the package itself runs on Drizzle 1.0 here', () => {
  expect(load).toHaveBeenCalled()
})

await describeDrizzle(await loadVersion('drizzle-orm-1'))

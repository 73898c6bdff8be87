import { vi } from 'vitest'
import { describeDrizzle } from './describe-drizzle.js'
import { loadVersion } from './version.js'

// An application has one copy of Drizzle, so the package must see 1.0 too.
vi.mock('../../packages/drizzle/node_modules/drizzle-orm/index.js', () => import('drizzle-orm-1'))

await describeDrizzle(await loadVersion('drizzle-orm-1'))

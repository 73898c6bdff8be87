import { describeEach } from './hono-versions.js'
import { test } from 'vitest'
import { frameworks } from './frameworks.js'
import { webFrameworks } from './web-frameworks.js'

const all = [...frameworks.map((framework) => ({ ...framework, isNode: true, hasRoutes: true })), ...webFrameworks]

const undeclared = Object.assign(() => {}, { each: () => () => {} })

/**
 * Declares `suite` for every HTTP adapter. Its second parameter declares a test of Node's own `req` and `res`, which
 * only Express and Fastify have.
 */
export function describeAdapters(suite) {
  describeEach(all, (framework) => suite(framework, framework.isNode ? test : undeclared))
}

export const adapters = all.filter(({ excuse }) => !excuse)

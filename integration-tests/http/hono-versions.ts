import { createAdaptorServer } from '@hono/node-server'
import { once } from 'node:events'
import { describe, vi } from 'vitest'

const isOldNode = Number(process.versions.node.split('.')[0]) < 22

// An application has one Hono, and the workspace two. So the adapter's import is answered by the context's own.
vi.mock('hono/route', async (importOriginal) => {
  const four = await importOriginal()
  const five = Number(process.versions.node.split('.')[0]) < 22 ? undefined : await import('hono-5/route')
  return { routePath: (c) => ('routePath' in c.req ? four : five).routePath(c) }
})

/** `load('cors')` imports that version's `hono/cors`. */
export const honoVersions = [
  { name: 'Hono 4', load: (entry) => import(entry ? `hono/${entry}` : 'hono') },
  {
    name: 'Hono 5',
    excuse: isOldNode ? 'Hono 5 needs Node 22.12 or later' : undefined,
    load: (entry) => import(entry ? `hono-5/${entry}` : 'hono-5'),
  },
]

/** Like `describe.each`, but skips by name what has an `excuse`. */
export function describeEach(cases, suite) {
  for (const each of cases) {
    describe.skipIf(each.excuse)(each.excuse ? `${each.name} [skipped: ${each.excuse}]` : each.name, () => suite(each))
  }
}

/** Serves a fetch handler with Hono's server for Node until the test ends, and resolves to its URL. */
export async function listenFetch(database, fetch, options = {}) {
  const server = createAdaptorServer({ fetch, ...options }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  database.defer(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

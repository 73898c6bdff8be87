// The application that runtimes.test.ts serves with Bun.serve and Deno.serve. It prints its port, and runs until it is killed.
/* global Bun, Deno */
import { transactional } from '@txscope/fetch'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { createTransactionManager } from 'txscope'

const txm = createTransactionManager({ driver: pgDriver(new pg.Pool({ connectionString: process.env.DATABASE_URL })) })
const insert = (name) => txm.pool.query('insert into things values ($1)', [name])
const conflict = () => txm.pool.query('select conflict()')
const idempotency = { namespace: () => 'ann' }

const RESPONSES = {
  text: () => new Response('é'),
  bytes: () => new Response(Uint8Array.of(255)),
  json: () =>
    Response.json(['é'], {
      status: 201,
      headers: [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ],
    }),
  blob: () => new Response(new Blob(['a'], { type: 'a/b' })),
  redirect: () => Response.redirect('http://127.0.0.1/next', 303),
  empty: () => new Response(null, { status: 204 }),
}
const respond = (request) => RESPONSES[new URL(request.url).searchParams.get('kind')]()

/** Two chunks, between which the scope waits for a lock that the test may hold. */
function twoChunks(last) {
  let pulls = 0
  async function pull(controller) {
    if (++pulls > 2) return controller.close()
    if (pulls === 2) await txm.pool.query('select pg_advisory_xact_lock_shared(1)').then(last)
    controller.enqueue(new TextEncoder().encode(`chunk ${pulls} `))
  }
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }))
}

const routes = {
  '/things': transactional(txm, { idempotency, maxRequestBytes: 100 }, async (request, peerOf) => {
    const { name, status } = await request.json()
    const { attempt } = txm.current()
    await insert(`${name} ${attempt}`)
    if (attempt === 1) await conflict()
    return Response.json({ attempt, peer: peerOf(request) }, { status })
  }),
  '/copy': transactional(txm, {}, async (request) => new Response(await new Request(request).text())),
  '/unsaved': transactional(txm, {}, async () => (await insert('twice'), await insert('twice'), new Response('saved'))),
  '/held': transactional(txm, {}, () => twoChunks(() => insert('held'))),
  '/streamed': transactional(txm, { readOnly: true }, () => twoChunks()),
  '/broken': transactional(txm, { readOnly: true }, () => twoChunks(conflict)),
  '/left': transactional(txm, {}, async () => {
    txm.current().afterRollback(() => insert('rolled back'))
    await insert('left')
    return twoChunks()
  }),
  '/scoped': transactional(txm, {}, respond),
  '/plain': respond,
}

const route = (request, peerOf) => routes[new URL(request.url).pathname](request, peerOf)
const address = { hostname: '127.0.0.1', port: 0 }
if ('Bun' in globalThis) {
  function fetch(request, server) {
    // It is the idle timeout that breaks the connection here.
    if (request.url.endsWith('/broken')) server.timeout(request, 1)
    return route(request, (own) => server.requestIP(own).address)
  }
  console.log(Bun.serve({ ...address, idleTimeout: 0, fetch }).port.toString())
} else {
  const onListen = ({ port }) => console.log(port.toString())
  Deno.serve({ ...address, onListen }, (request, info) => route(request, () => info.remoteAddr.hostname))
}

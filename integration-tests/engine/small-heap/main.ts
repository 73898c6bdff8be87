// Runs one of the cases, in a process whose heap the test has limited, and prints how it ended.
import { once } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { transactional } from '@txscope/express'
import { pgDriver } from '@txscope/pg'
import express from 'express'
import pg from 'pg'
import { createTransactionManager } from 'txscope'

const [url, name] = process.argv.slice(2)
const pool = new pg.Pool({ connectionString: url })
const txm = createTransactionManager({ driver: pgDriver(pool) })
await txm.migrate()

async function store(result) {
  const startedAt = performance.now()
  const end = await txm
    .run({ name, idempotencyKey: name }, () => result)
    .then(
      () => 'stored',
      (error) => error.name,
    )
  return { end, ms: Math.round(performance.now() - startedAt) }
}

async function respond(handler) {
  const server = express()
    .set('env', 'test')
    .use(transactional(txm, {}, handler))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  const response = await fetch(`http://127.0.0.1:${server.address().port}`)
  const end = `${response.status}, ${(await response.arrayBuffer()).byteLength} bytes`
  server.close().closeAllConnections()
  return { end }
}

const cases = {
  rows: () => store(Array.from({ length: 800_000 }, (_, id) => ({ id, owner: `owner ${id}`, balance: id / 7 }))),
  numbers: () => store(Array.from({ length: 5_000_000 }, () => 1)),
  text: () => store('é'.repeat(55_000_000)),
  escapes: () => store('\0'.repeat(20_000_000)),
  bytes: () => store(Buffer.alloc(200_000_000)),
  depth: () => store(JSON.parse('['.repeat(5_000) + ']'.repeat(5_000))),
  'tiny writes': () =>
    respond(async (_req, res) => {
      for (let count = 0; count < 3_000_000; count++) {
        res.write('x')
        if (count % 100_000 === 0) await setImmediate()
      }
      res.end()
    }),
}

console.log(JSON.stringify(await cases[name]()))
await pool.end()

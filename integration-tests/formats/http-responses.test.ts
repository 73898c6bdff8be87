// The digests in a stored response say which request it was for. The fixture keeps later releases from changing them.
import { readFileSync } from 'node:fs'
import { transactional } from '@txscope/express'
import express from 'express'
import fileUpload from 'express-fileupload'
import { expect, test, vi } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { listen } from '../http/frameworks.js'
import { exchange, form } from '../http/wire.js'

const database = await useDatabase()
await createManager(database).migrate()
const fixture = new URL('fixtures/idempotency-marked-1.postgresql.sql', import.meta.url)
await database.query(readFileSync(fixture, 'utf8'))

const keyed = { idempotency: { namespace: () => 'user-7' } }
const sent = (key, type, body) => ({ headers: { 'idempotency-key': key, 'content-type': type }, body })
const upload = (content) => form([['file', content, 'a.txt']], { 'idempotency-key': 'upload' })
const json = (card) => sent('json', 'application/json', `{"id":9007199254740993,"card":"${card}"}`)
const fields = (card) => sent('form', 'application/x-www-form-urlencoded', `sum=1&card=${card}`)

test.each([
  ['JSON', ['/pay?notify=1', json('A')], ['/pay?notify=1', json('B')]],
  ['a form', ['/pay', fields('A')], ['/pay', fields('B')]],
  ['an upload', ['/pay', upload('one')], ['/pay', upload('two')]],
  ['a computed key', ['/hooks/charges?try=2', {}], ['/hooks/refunds', {}]],
])('a response that was stored for %s is replayed to the same request only', async (_name, same, other) => {
  const txm = createManager(database)
  const handler = vi.fn((_req, res) => res.writeHead(201, 'Stored').end('café'))
  const app = express()
    .use(express.json(), express.urlencoded(), fileUpload())
    .use((req, _res, next) => (delete req.body?.card, next()))
    .post('/pay', transactional(txm, keyed, handler))
    .post(
      '/hooks/:kind',
      transactional(txm, () => ({ idempotencyKey: 'event-1' }), handler),
    )
  const url = await listen(database, app)
  const send = async ([path, request]) => exchange(url + path, await request)
  expect(await send(same)).toMatchObject({
    status: 201,
    message: 'Stored',
    body: Buffer.from('café').toString('latin1'),
  })
  expect((await send(other)).status).toBe(422)
  expect(handler).not.toHaveBeenCalled()
})

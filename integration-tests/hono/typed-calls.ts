// Compiled by types.test.ts, and never run.
/// <reference types="node" />
import { transactional } from '@txscope/hono'
import { Hono } from 'hono'
import { testClient } from 'hono/testing'
import { validator } from 'hono/validator'
import type { TransactionManager } from 'txscope'

declare const txm: TransactionManager

const app = new Hono<{ Variables: { user: string } }>()
  .use(transactional(txm, (c) => c.req.method !== 'GET' && { name: c.var.user satisfies string }))
  .get(
    '/plain/:id',
    transactional(txm, { idempotency: { namespace: (c) => c.var.user } }, (c) => {
      // @ts-expect-error There is no such variable.
      void c.var.other
      return c.json({ id: c.req.param('id') satisfies string }, 200)
    }),
  )
  .post(
    '/inside/:id',
    transactional(
      txm,
      validator('json', () => ({ amount: 1 })),
      validator('query', () => ({ page: '1' })),
      (c) => ({ name: (c.req.param('id') satisfies string) + c.req.valid('query').page }),
      async (c) => {
        // @ts-expect-error The validator gives no such field.
        void c.req.valid('json').other
        // @ts-expect-error There is no such variable.
        void c.var.other
        return c.json({ balance: c.req.valid('json').amount }, 201)
      },
    ),
  )
  .post(
    '/in-front/:id',
    validator('json', () => ({ amount: 1 })),
    transactional(txm, {}, (c) => c.json({ id: c.req.param('id') satisfies string })),
  )
  .post(
    '/middleware/:id',
    validator('json', () => ({ amount: 1 })),
    transactional(txm, (c) => ({ name: c.req.param('id') satisfies string })),
    (c) => {
      // @ts-expect-error The validator gives no such field.
      void c.req.valid('json').other
      return c.json({ balance: c.req.valid('json').amount, id: c.req.param('id') satisfies string })
    },
  )

const client = testClient(app)
const [param, json] = [{ id: '1' }, { amount: 1 }]

const inside = await client.inside[':id'].$post({ param, json, query: { page: '1' } })
void (inside.status satisfies 201)
void ((await inside.json()).balance satisfies number)
// @ts-expect-error The response has no such field.
void (await inside.json()).other
// @ts-expect-error The body is missing.
await client.inside[':id'].$post({ param, query: { page: '1' } })

void ((await (await client.plain[':id'].$get({ param })).json()).id satisfies string)
void ((await (await client.middleware[':id'].$post({ param, json })).json()).balance satisfies number)

const made = transactional(
  txm,
  (c) => ({ name: c.req.method }),
  (c) => c.text(''),
)
const elsewhere = transactional(
  txm,
  validator('json', () => ({ a: 1 })),
  {},
  (c) => c.json(c.req.valid('json').a),
)
app.get('/made-elsewhere', made)
app.get('/validated-elsewhere', elsewhere)
// @ts-expect-error There is no such level.
transactional(txm, { isolation: 'strict' })

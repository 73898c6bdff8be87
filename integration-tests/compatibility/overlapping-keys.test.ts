// During a deploy, processes of an old release and of today's code answer the same clients from one database.
import * as currentExpress from '@txscope/express'
import * as currentFastify from '@txscope/fastify'
import * as currentPg from '@txscope/pg'
import express from 'express'
import Fastify from 'fastify'
import * as currentCore from 'txscope'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { listen, listenFastify } from '../http/frameworks.js'
import { useUploadPackages } from '../http/upload-packages.js'
import { exchange, form } from '../http/wire.js'
import { useReleasedTree } from './released-tree.js'
import { releases } from './releases.js'

const database = await useDatabase()
const uploadPackages = useUploadPackages()
await database.query('create table runs (release text)')
beforeEach(() => database.query('delete from runs; drop table if exists txscope_idempotency_keys, txscope_formats'))

const keyed = { idempotency: { namespace: () => 'ann' } }
const KEY = { 'idempotency-key': 'k' }
const json = (body) => ({ headers: { ...KEY, 'content-type': 'application/json' }, body: JSON.stringify(body) })
const upload = () => form([['file', 'content', 'a.txt']], KEY)

async function start(release, [core, pg, { transactional }, { txscope }]) {
  const txm = core.createTransactionManager({ driver: pg.pgDriver(database.pool()) })
  await txm.migrate()
  const work = () => txm.pool.query('insert into runs values ($1)', [release]).then(() => ({ release }))
  const handler = async (_req, res) => res.status(201).json(await work())

  const app = express()
    .post('/json', express.json(), transactional(txm, keyed, handler))
    .post('/stream', transactional(txm, keyed, handler))
    .use(
      '/hook',
      express.Router().post(
        '/',
        transactional(txm, () => ({ idempotencyKey: 'event-1' }), handler),
      ),
    )
  for (const [index, [, parser]] of uploadPackages.entries()) {
    app.post(`/upload-${index}`, parser, transactional(txm, keyed, handler))
  }
  const fastify = Fastify({ forceCloseConnections: true })
  await fastify.register(txscope, { manager: txm })
  fastify.post('/json', { config: { transaction: keyed } }, (_request, reply) => (reply.code(201), work()))
  return { txm, release, express: await listen(database, app), fastify: await listenFastify(database, fastify) }
}

describe.each(releases)('$commit', (release) => {
  describe.skipIf(release.missing)(release.title("and today's code replay each other's keys"), () => {
    const tree = useReleasedTree(release, { ownCore: true })
    const entries = ['txscope', '@txscope/pg', '@txscope/express', '@txscope/fastify']

    describe.each(['old', 'new'])('stored by the %s', (writer) => {
      async function startBoth() {
        const released = await Promise.all(entries.map((entry) => tree.import(entry)))
        const old = await start('old', released)
        const current = await start('new', [currentCore, currentPg, currentExpress, currentFastify])
        return writer === 'old' ? [old, current] : [current, old]
      }

      test.each([
        ['a JSON body in Express', 'express', '/json', () => json({ amount: 1 })],
        ['a JSON body in Fastify', 'fastify', '/json', () => json({ amount: 1 })],
        ['an upload that nobody reads', 'express', '/stream', upload],
        ['a computed key', 'express', '/hook', () => ({})],
        ...uploadPackages.map(([name], index) => [name, 'express', `/upload-${index}`, upload]),
      ])('%s', async (_name, framework, path, request) => {
        const [first, second] = await startBoth()
        await exchange(first[framework] + path, await request())
        const replay = await exchange(second[framework] + path, await request())
        expect([replay.status, replay.body]).toEqual([201, JSON.stringify({ release: writer })])
        expect(await database.column('select release from runs')).toEqual([writer])
      })

      test("a scope's result", async () => {
        const [first, second] = await startBoth()
        const result = {
          at: new Date(0),
          $: 1n,
          text: `x${'💸'.repeat(50_000)}`,
          rows: new Map([[1, Buffer.from('a')]]),
        }
        await first.txm.run({ name: 'charge', idempotencyKey: 'k' }, () => result)
        expect(await second.txm.run({ name: 'charge', idempotencyKey: 'k' }, () => 'ran again')).toEqual(result)
      })
    })
  })
})

import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { createServer as createTlsServer } from 'node:tls'
import { useDatabase } from '#support/database'
import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import { expect, test, vi } from 'vitest'

const database = await useDatabase()
const { hostname, port, username, password } = new URL(database.url)
const login = { connectionString: undefined, database: database.name, user: username, password }

const SSL_REQUEST = 80877103

function passOn(socket) {
  pipeline(socket, connect(Number(port || 5432), hostname), socket, () => {})
}

async function listen(server, ...address) {
  await once(server.listen(...address), 'listening')
  database.defer(() => server.close())
  return server.address()
}

async function expectCancelToArrive(config) {
  const connection = await pgDriver(database.pool({ ...login, ...config })).connect(() => {})
  const outcome = connection.execute({ sql: 'select pg_sleep(600)' }).catch((error) => error.code)
  const sleeping = `select count(*)::int from pg_stat_activity where datname = $1 and wait_event = 'PgSleep'`
  await vi.waitUntil(() => database.value(sleeping, [database.name]), { timeout: 20_000 })
  await connection.cancel()
  expect(await outcome).toBe('57014')
  connection.release(false)
}

test('a cancel request arrives over a unix socket', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'txscope-'))
  database.defer(() => rmSync(folder, { recursive: true }))
  await listen(createServer(passOn), join(folder, '.s.PGSQL.5432'))
  await expectCancelToArrive({ host: folder, port: 5432 })
})

test.for(['postgres', 'direct'])(
  'a cancel request is encrypted and names the host, as its connection does (negotiation: %s)',
  async (sslnegotiation, { skip }) => {
    skip(sslnegotiation === 'direct' && !('sslnegotiation' in pg.defaults), 'this release of pg cannot ask for it')
    // A shared key stands in for a certificate.
    const psk = Buffer.alloc(32, 1)
    const names = []
    const tls = createTlsServer({ pskCallback: () => psk }, (socket) => {
      names.push(socket.servername)
      passOn(socket)
    })
    const negotiate = (socket) =>
      socket.once('data', (request) => {
        if (request.readInt32BE(4) !== SSL_REQUEST) return socket.destroy()
        socket.write('S')
        tls.emit('connection', socket)
      })
    const { port } = await listen(sslnegotiation === 'direct' ? tls : createServer(negotiate), 0, '127.0.0.1')
    const ssl = { pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => undefined }
    await expectCancelToArrive({ host: 'localhost', port, ssl, sslnegotiation })
    expect(names).toEqual(['localhost', 'localhost'])
  },
)

test('a cancel request that cannot be delivered settles, and its connection is not used again', async () => {
  const server = createServer(passOn)
  const { port } = await listen(server, 0, '127.0.0.1')
  const pool = database.pool({ ...login, host: '127.0.0.1', port })
  const connection = await pgDriver(pool).connect(() => {})
  server.removeAllListeners('connection').on('connection', (socket) => socket.resetAndDestroy())
  await Promise.all([connection.execute({ sql: 'select 1' }), connection.cancel()])
  connection.release(false)
  await expect.poll(() => pool.totalCount).toBe(0)
})

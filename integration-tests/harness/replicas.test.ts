import { startMariadb, startMariadbReplica, startPostgres, startPostgresReplica } from '@txscope/local-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { mariadb } from '#support/mariadb'

/** The tests run in order, on one pair of servers. */
function describeReplica({ startPrimary, startReplica, refusal, hasReceived }) {
  let primary
  let replica
  beforeAll(async () => {
    primary = await startPrimary()
    await primary.query('create schema app')
    await primary.query('create table app.entries (id int primary key)')
    await insert(primary, 1)
    replica = await startReplica(primary)
  })
  afterAll(() => Promise.all([primary?.close(), replica?.server.close()]))

  test('has what the primary had, and refuses writes', async () => {
    expect(await entries(replica.server)).toEqual([1])
    await expect(insert(replica.server, 99)).rejects.toMatchObject(refusal)
  })

  test('lags while it is paused, and catches up when it is resumed', async () => {
    await replica.pause()
    await insert(primary, 2)
    await vi.waitUntil(() => hasReceived(primary, replica.server), { timeout: 30_000 })
    expect(await entries(replica.server)).toEqual([1])
    await replica.resume()
    await replica.untilCaughtUp()
    expect(await entries(replica.server)).toEqual([1, 2])
  })

  test('catches up after a crash, and still refuses writes', async () => {
    await replica.server.kill()
    await insert(primary, 3)
    await replica.server.start()
    await replica.untilCaughtUp()
    expect(await entries(replica.server)).toEqual([1, 2, 3])
    await expect(insert(replica.server, 99)).rejects.toMatchObject(refusal)
  })

  test('goes on when the primary restarts for a second replica', async () => {
    const second = await startReplica(primary)
    onTestFinished(() => second.server.close())
    await insert(primary, 4)
    for (const { server, untilCaughtUp } of [replica, second]) {
      await untilCaughtUp()
      expect(await entries(server)).toEqual([1, 2, 3, 4])
    }
  })

  test('when promoted, applies what it had received and takes writes for good', async () => {
    await replica.pause()
    await insert(primary, 5)
    await vi.waitUntil(() => hasReceived(primary, replica.server), { timeout: 30_000 })
    await primary.kill()
    await replica.promote()
    await insert(replica.server, 6)
    await replica.server.restart()
    await insert(replica.server, 7)
    expect(await entries(replica.server)).toEqual([1, 2, 3, 4, 5, 6, 7])
  })
}

const insert = (server, id) => server.query(`insert into app.entries values (${id})`)
const entries = async (server) => (await server.query('select id from app.entries order by id')).map(({ id }) => id)

describe('a replica on PostgreSQL', () => {
  describeReplica({
    startPrimary: startPostgres,
    startReplica: startPostgresReplica,
    refusal: { code: '25006' },
    async hasReceived(primary, replica) {
      const [{ position }] = await primary.query('select pg_current_wal_flush_lsn() as position')
      return (await replica.query('select where pg_last_wal_receive_lsn() >= $1', [position])).length > 0
    },
  })
})

describe.skipIf(mariadb.missing)(mariadb.title('a replica on MySQL'), () => {
  describeReplica({
    startPrimary: startMariadb,
    startReplica: startMariadbReplica,
    refusal: { code: 'ER_OPTION_PREVENTS_STATEMENT' },
    async hasReceived(primary, replica) {
      const [{ File, Position }] = await primary.query(
        primary.flavour.name === 'MySQL' ? 'show binary log status' : 'show master status',
      )
      const [status] = await replica.query('show replica status')
      const file = status.Source_Log_File ?? status.Master_Log_File
      return file === File && (status.Read_Source_Log_Pos ?? status.Read_Master_Log_Pos) >= Position
    },
  })
})

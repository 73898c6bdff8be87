import { Socket } from 'node:net'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { expect, test, vi } from 'vitest'

const database = await useDatabase()
const MIB = 1024 * 1024

test('a burst of large values leaves in writes of 4 MiB and one statement, and each runs once and in order', async () => {
  await database.query('create table sizes (position serial, id int, size int)')
  const socket = new Socket()
  const txm = createManager(database, { pool: { max: 1, stream: () => socket } })
  await txm.pool.query('select 1')
  const write = vi.spyOn(socket, 'write')
  const ids = Array.from({ length: 12 }, (_, id) => id)
  const value = 'x'.repeat(MIB)
  await txm.run((tx) =>
    Promise.all(ids.map((id) => tx.query('insert into sizes (id, size) values ($1, length($2))', [id, value]))),
  )
  expect(write.mock.calls.map(([bytes]) => Math.round(bytes.length / MIB))).toEqual([4, 4, 4, 0])
  expect(await database.column(`select id from sizes where size = ${MIB} order by position`)).toEqual(ids)
})

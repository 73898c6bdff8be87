import { explore, rollbackAfter } from '@txscope/testing'
import { beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { postgresClients } from '../orms/clients/index.js'
import { entriesSql } from '../orms/conformance/target.js'

const database = await useDatabase()
await database.query(entriesSql)
const setup = () => database.query('delete from entries; insert into entries values (1, 10)')
const ids = () => database.column('select id from entries order by id')
beforeEach(setup)

describe.each(postgresClients)('$name', (client) => {
  async function open() {
    const txm = createManager(database)
    const orm = await client.open(txm)
    database.defer(() => orm.close())
    return { txm, orm }
  }

  test("explore finds a race in a scope, in none and in the ORM's own transaction, and passes the fix", async () => {
    const { txm, orm } = await open()
    const take = async (entries) => void ((await entries.read(1)) >= 6 && (await entries.add(1, -6)))
    const invariant = (outcomes) => expect(outcomes.filter(({ reason }) => reason)).toEqual([])
    const run = (actor) => explore(txm, { setup, actors: [actor, actor], invariant })

    for (const actor of [() => txm.run(() => take(orm)), () => take(orm), () => orm.transaction(take)]) {
      expect(String((await run(actor)).violation?.schedule)).toMatch(/select[^]*update[^]*✗ new row/i)
    }
    const fixed = await run(() => txm.run({ isolation: 'serializable' }, () => take(orm)))
    // Of the 20 orders of three steps each, six would have a blocked UPDATE go on.
    expect(fixed).toEqual({ schedules: 14, complete: true, diverged: 0, violation: undefined })
  })

  test('rollbackAfter undoes its statements, scopes and own transactions, which still roll back alone', async () => {
    const { txm, orm } = await open()
    const fail = () => Promise.reject(new Error('No.'))
    await rollbackAfter(txm, async () => {
      await orm.insert(2, 0)
      await expect(Promise.resolve(orm.insert(2, 0))).rejects.toThrow()
      await txm.run({ isolation: 'serializable' }, () =>
        orm.transaction(async (own) => own.insert(3, 0), 'serializable'),
      )
      await orm.transaction(async (own) => {
        await own.insert(4, 0)
        await own.nested?.(async (inner) => inner.insert(5, 0).then(fail)).catch(() => {})
      }, 'serializable')
      await expect(orm.transaction(async (own) => own.insert(6, 0).then(fail))).rejects.toThrow('No.')
      expect(await orm.raw('select id from entries order by id')).toEqual([1, 2, 3, 4].map((id) => ({ id })))
      expect(await ids()).toEqual([1])
    })
    expect(await ids()).toEqual([1])
  })
})

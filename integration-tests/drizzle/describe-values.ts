import { claim, deleteVersioned, modifyVersioned, rowLock, updateVersioned } from '@txscope/drizzle'
import { UnsupportedError } from 'txscope'
import { expect, onTestFinished, test, vi } from 'vitest'
import { open, type Site } from './site.js'

/** A column's SQL type, its builder, and a value. */
type Sample = [string, unknown, unknown]

// In New York this wall-clock time does not exist.
const SKIPPED = new Date('2030-03-10T02:30:00.123Z')
const MOMENT = new Date('2030-07-01T12:00:00.123Z')

function samplesOf({ system, core: c }: Site): Sample[] {
  const wrapped = c.customType({ dataType: () => 'text', toDriver: (v) => v.text, fromDriver: (text) => ({ text }) })
  const shared: Sample[] = [
    ['text', c.text(), "it's"],
    ['text', wrapped(), { text: 'a' }],
  ]
  if (system === 'sqlite') {
    return [
      ...shared,
      ['integer', c.integer({ mode: 'boolean' }), true],
      ['integer', c.integer({ mode: 'timestamp_ms' }), MOMENT],
      ['text', c.text({ mode: 'json' }), { a: [1] }],
      ['blob', c.blob({ mode: 'buffer' }), Buffer.from([0, 255])],
      ['blob', c.blob({ mode: 'bigint' }), 2n ** 62n + 1n],
      ['real', c.real(), 1.5],
    ]
  }
  const servers: Sample[] = [
    ...shared,
    ['boolean', c.boolean(), true],
    ['bigint', c.bigint({ mode: 'number' }), 5],
    ['bigint', c.bigint({ mode: 'bigint' }), 2n ** 62n + 1n],
    ['decimal(20, 2)', c.decimal({ precision: 20, scale: 2 }), '12345678901234567.89'],
    ['date', c.date({ mode: 'string' }), '2030-01-02'],
    ['json', c.json(), [1, { a: 2 }]],
  ]
  if (system === 'mysql') {
    return [
      ...servers,
      ['datetime(3)', c.datetime({ fsp: 3 }), SKIPPED],
      ['datetime(6)', c.datetime({ mode: 'string', fsp: 6 }), '2030-01-02 03:04:05.123456'],
      ["enum('a', 'b')", c.mysqlEnum(['a', 'b']), 'b'],
    ]
  }
  return [
    ...servers,
    ['jsonb', c.jsonb(), { a: [1] }],
    ['timestamp', c.timestamp(), MOMENT],
    ['timestamp', c.timestamp(), SKIPPED],
    ['timestamptz', c.timestamp({ withTimezone: true }), MOMENT],
    ['timestamp', c.timestamp({ mode: 'string' }), '2030-01-02 03:04:05.123456'],
    ['timestamp[]', c.timestamp().array(), [MOMENT]],
    ['numeric[]', c.numeric().array(), ['1.10']],
    ['interval', c.interval(), '1 day'],
    ['point', c.point(), [1, 2]],
  ]
}

export function describeValues(site: Site): void {
  const { integer, core } = site

  test("every helper reads and writes each type of column as Drizzle's queries do, in any time zone", async () => {
    vi.stubEnv('TZ', 'America/New_York')
    onTestFinished(() => void vi.unstubAllEnvs())
    const { txm, db } = open(site)
    for (const [type, column, value] of samplesOf(site)) {
      await site.exec(`
        drop table if exists samples;
        create table samples (shop integer, id integer, version integer, sample ${type}, primary key (shop, id))`)
      const columns = { shop: integer(), id: integer(), version: integer(), sample: column }
      const table = site.table('samples', columns, ({ shop, id }) => [core.primaryKey({ columns: [shop, id] })])
      await db.insert(table).values([
        { shop: 1, id: 1, version: 1, sample: value },
        { shop: 1, id: 2, version: 1 },
      ])
      const [expected] = await db.select().from(table).orderBy(table.id)
      const where = { shop: 1, id: 2 }
      const seen = await txm.run(async (tx) => {
        const [[locked]] = await tx.lock(rowLock(db, table, [[1, 1]], { key: ['shop', 'id'] }))
        const [claimed] = await claim(db, { table, orderBy: { id: 'asc' }, limit: 1 })
        const updated = await updateVersioned(db, { table, where, version: 1, set: { sample: value } })
        let given
        const modified = await modifyVersioned(db, { table, where }, (row) => {
          given = row
          return { version: row.version }
        })
        const deleted = await deleteVersioned(db, { table, where, version: 3 })
        return [locked, claimed, updated, given, modified, deleted].map((row) => row.sample)
      })
      expect({ type, seen }).toEqual({ type, seen: Array(6).fill(expected.sample) })
    }
  })

  test.runIf(site.system === 'mysql')(
    "a locked row that Drizzle reads again is the latest, not the snapshot's",
    async () => {
      await site.exec(`
      drop table if exists samples;
      create table samples (id integer primary key, day date);
      insert into samples values (1, '2030-01-01')`)
      const table = site.table('samples', { id: integer().primaryKey(), day: core.date({ mode: 'string' }) })
      const { txm, db } = open(site)
      const locked = await txm.run({ isolation: 'repeatable read' }, async (tx) => {
        await db.select().from(table)
        await site.exec(`update samples set day = '2030-01-02'`)
        return tx.lock(rowLock(db, table, [1]))
      })
      expect(locked).toEqual([[{ id: 1, day: '2030-01-02' }]])
    },
  )

  test.runIf(site.system !== 'sqlite')(
    'a row that Drizzle must read again, and that no key finds, is refused',
    async () => {
      await site.exec(
        `drop table if exists samples; create table samples (day date); insert into samples values ('2030-01-01')`,
      )
      const table = site.table('samples', { day: core.date() })
      const { txm, db } = open(site)
      await expect(txm.run(() => claim(db, { table, limit: 1 }))).rejects.toThrow(UnsupportedError)
    },
  )
}

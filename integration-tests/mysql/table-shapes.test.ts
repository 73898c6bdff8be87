import { rowLock } from 'txscope'
import { beforeAll, describe, expect, test } from 'vitest'
import { mariadb, useMariadb } from '#support/mariadb'
import { createMariadbManager } from '#support/mariadb-manager'

const database = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title("reading a table's columns and indexes, on MySQL"), () => {
  beforeAll(() =>
    database.query(`
      create table accounts (id int primary key, name varchar(9), balance int); insert into accounts values (1, 'a', 0);
      create table unindexed (id int, name text); insert into unindexed values (1, 'a');
      create view plain as select * from accounts;
      create view nested as select p.* from plain p left join unindexed u on u.id = p.id`),
  )

  test.each([[['accounts']], [['plain']], [['nested']], [['unindexed', 'accounts']]])(
    'starts no snapshot, so after its first lock on %j a scope reads what the last holder wrote',
    async (tables) => {
      const rival = await database.connect()
      await rival.query('begin; update accounts set balance = balance + 1')
      const reading = createMariadbManager(database).run(async (tx) => {
        for (const table of tables) await tx.lock(rowLock(table, [1]))
        return tx.query('select balance from accounts')
      })
      await database.untilBlocked()
      await rival.query('commit')
      const { rows } = await reading
      expect(rows.map(({ balance }) => balance)).toEqual(await database.column('select balance from accounts'))
    },
  )

  test.each([{}, { sql_mode: 'ANSI,NO_BACKSLASH_ESCAPES' }, { sql_quote_show_create: false }])(
    'is not misled by odd names, comments and expressions, with the settings %j',
    async (settings) => {
      const expression = (await database.isMariadb()) ? '' : ", index e ((concat(`key`, '),')), n)"
      await database.query(`
        drop table if exists odd;
        create table odd (
          id int primary key comment 'it''s (\\\\', \`key\` varchar(12) default '\`, KEY a (', \`k\`\`"),é\` int, n int,
          g varchar(30) as (concat(\`key\`, ')')), check (n <> 7), fulltext (\`key\`),
          unique \`INVISIBLE \`\`(\` (\`k\`\`"),é\` desc) comment 'INVISIBLE' ${expression});
        insert into odd (id, \`k\`\`"),é\`) values (1, 1), (2, 2), (3, 3); analyze table odd`)
      const locks = [rowLock('odd', [1, 2], { key: 'k`"),é' }), rowLock('plain', [1])]
      await createMariadbManager(database).run({ settings, locks }, async () => {
        expect(await database.column('select id from odd force index (primary) for update skip locked')).toEqual([3])
      })
    },
  )

  test('a user with privileges only on columns locks just the rows that it asks for', async () => {
    const name = database.name.slice(-24)
    const user = `'${name}'@'127.0.0.1'`
    await database.query(`
      create table few (id int primary key, n int); insert into few values (1, 1), (2, 2), (3, 3); analyze table few;
      create user ${user}; grant select (id, n), update (n) on few to ${user}`)
    database.defer(() => database.query(`drop user ${user}`))
    const uri = Object.assign(new URL(database.url), { username: name, password: '' }).href
    const locks = [rowLock('few', [1, 2], { mode: 'share' })]
    await createMariadbManager(database, { pool: { uri } }).run({ locks }, async () => {
      expect(await database.column('select id from few for update skip locked')).toEqual([3])
    })
  })
})

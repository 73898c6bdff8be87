import { SqlReader } from 'txscope/driver'
import { expect, test } from 'vitest'
import { effectOf as effectAsRead } from '../src/connection/statement-effect.js'
import { syntaxFor } from '../src/syntax.js'

const effectOf = (sql: string, maySplit: boolean) => effectAsRead(new SqlReader(syntaxFor()), sql, maySplit)

test.each([
  ['plain', '(select 1) union (select 2)'],
  ['plain', '/* create */ -- drop\n# alter\nSELECT(1)'],
  ['plain', '/*+ hint */ insert into commits values (1)'],
  ['plain', 'CREATE  TEMPORARY\nTABLE t (id int)'],
  ['plain', 'set @a = 1'],
  ['savepoint', 'ROLLBACK TO SAVEPOINT `a`'],
  ['commits', 'create table temporary (id int)'],
  ['commits', 'BEGIN;'],
  ['commits', "set password = 'x'"],
  ['commits', 'analyze local table t'],
  ['opaque', 'rollback'],
  ['opaque', 'begin not atomic select 1; end'],
  ['opaque', 'set @a = 1, @@session.AUTOCOMMIT = 1'],
  ['opaque', 'set statement max_statement_time = 1 for drop table t'],
  ['opaque', '/*M! drop table t */'],
  ['opaque', 'execute prepared'],
  ['opaque', '/* never closed'],
  ['opaque', ''],
])('%s: %j', (effect, sql) => expect(effectOf(sql, false)).toBe(effect))

test('a second statement counts only where the connection would run it', () => {
  expect(effectOf('select 1; commit', false)).toBe('plain')
  expect(effectOf('select 1; commit', true)).toBe('opaque')
  expect(effectOf('select 1; \n', true)).toBe('plain')
})

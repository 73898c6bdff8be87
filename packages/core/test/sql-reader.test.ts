import { expect, test } from 'vitest'
import type { Syntax } from '../src/port/index.js'
import { SqlReader } from '../src/sql/sql-reader.js'

const readerWith = (rules: Partial<Syntax>) => new SqlReader({ stringQuotes: "'", nameQuotes: '"', ...rules })

test.each([
  ['begin atomic', 'create function f() returns int begin atomic select case when true then 1 end; select 2; end'],
  ['begin atomic', 'create procedure p() begin atomic end'],
  ['begin atomic', 'create rule r as on insert to t do (select 1; select 2)'],
  ['begin atomic', 'create view v as select function, begin atomic from t'],
  ['begin', 'create table t as select event, 1 begin from u'],
  ['begin', 'create trigger t after update of begin on u begin update u set begin = new.begin; end'],
  ['begin', 'explain query plan create trigger t after insert on u begin select 1; end'],
  ['begin', 'create procedure p() a: begin b: begin select 1 as begin; end b; if 1 then begin end; end if; end a'],
  ['begin', 'begin not atomic declare exit handler for not found begin select 1; end; select 2; end'],
  ['begin', 'begin'],
] as const)('where a body opens with %j, a COMMIT after %j is the second statement', (bodyOpener, first) => {
  const [, ...rest] = readerWith({ bodyOpener }).statements(`${first}; commit`)
  expect(rest.map(({ controls }) => controls)).toEqual([[{ kind: 'commit' }]])
})

test('a name after TRANSACTION is control only where the server takes one', () => {
  const reader = readerWith({ transactionNames: true })
  expect(
    reader.controls('begin immediate transaction "a"; rollback transaction a to b; rollback transaction to b'),
  ).toEqual([{ kind: 'begin' }, { kind: 'rollback to', name: 'b' }, { kind: 'rollback to', name: 'b' }])
  expect(readerWith({}).controls('begin transaction serializable')).toBeUndefined()
})

test('a comment that is unclosed, or that the server may or may not run, is no control but may be a write', () => {
  const unsure = readerWith({ codeMarks: ['!'], runsComment: () => undefined })
  expect([unsure.controls('/*! commit */'), unsure.writes('/*! delete from t */')]).toEqual([undefined, true])
  expect(readerWith({ codeMarks: ['!'], runsComment: () => true }).controls('/*! commit')).toBeUndefined()
})

test('the verb is behind comments, parentheses and empty statements', () => {
  const texts = ['; /* a */ ((SELECT 1))', "'select'", '-- select']
  expect(texts.map((sql) => readerWith({}).verb(sql))).toEqual(['select', '', ''])
})

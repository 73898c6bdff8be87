import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SqlReader } from '../src/sql/sql-reader.js'

const parseControl = (sql) => SqlReader.of({}).controls(sql)

test.each([
  ['BEGIN', [{ kind: 'begin' }]],
  ['  /* app */ begin immediate transaction; -- now', [{ kind: 'begin' }]],
  [
    'BEGIN TRANSACTION ISOLATION LEVEL serializable READ ONLY;',
    [{ kind: 'begin', isolation: 'serializable', readOnly: true }],
  ],
  [
    'start transaction isolation level repeatable\nread, read write, not deferrable',
    [{ kind: 'begin', isolation: 'repeatable read', readOnly: false }],
  ],
  ['START TRANSACTION WITH CONSISTENT SNAPSHOT', [{ kind: 'begin' }]],
  [
    'SET TRANSACTION ISOLATION LEVEL READ COMMITTED; BEGIN',
    [{ kind: 'set', isolation: 'read committed' }, { kind: 'begin' }],
  ],
  ['COMMIT WORK;;', [{ kind: 'commit' }]],
  ['end', [{ kind: 'commit' }]],
  ['abort', [{ kind: 'rollback' }]],
  ['commit and chain', [{ kind: 'commit' }, { kind: 'begin' }]],
  ['SAVEPOINT Trx2', [{ kind: 'savepoint', name: 'trx2' }]],
  ['release "A;b"', [{ kind: 'release', name: 'A;b' }]],
  ['ROLLBACK TO SAVEPOINT `x y`', [{ kind: 'rollback to', name: 'x y' }]],
  ['rollback transaction to s', [{ kind: 'rollback to', name: 's' }]],
  ["begin; insert into t values ('commit'); commit", [{ kind: 'begin' }, { kind: 'other' }]],
])('%j is transaction control', (sql, controls) => {
  expect(parseControl(sql)).toEqual(controls)
})

test.each([
  '',
  ';',
  "select 'begin'",
  '-- begin\nselect 1',
  'beginning',
  'set constraints all deferred',
  "set transaction snapshot '1'",
  'set session transaction isolation level serializable',
  "commit prepared 'x'",
  "rollback prepared 'x'",
  'begin not atomic select 1; end',
  'start replica',
])('%j is not', (sql) => {
  expect(parseControl(sql)).toBeUndefined()
})

test('no text makes it throw, and none that starts with a query is control', () => {
  const piece = fc.constantFrom('begin', 'commit', 'savepoint', ';', ' ', '"', '`', '--', '/*', '*/', '\n', 'x', '😀')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      parseControl(pieces.join(''))
      expect(parseControl(`select ${pieces.join('')}`)).toBeUndefined()
    }),
    { seed: 1 },
  )
})

// Random texts go to a real server and to the reader. Whatever the server accepts, the two must have read alike.
import fc from 'fast-check'
import { SqlReader } from 'txscope/driver'
import { beforeAll, describe, expect, test } from 'vitest'
import { useTargets, withConnection } from './targets.js'

const { postgres, mysql, sqlites } = await useTargets()

// For a longer search, set these.
const seed = Number(process.env.TXSCOPE_READER_SEED ?? 1)
const numRuns = Number(process.env.TXSCOPE_READER_RUNS ?? 1_200)

/** What opens and what closes a comment on some server, and the same for strings and names. */
const COMMENTS = [
  ['/*', '*/'],
  ['/* /*', '*/ */'],
  ['/*', ''],
  ['--', '\n'],
  ['-- ', '\n'],
  ['-- ', '\r'],
  ['#', '\n'],
  ['/*!', '*/'],
  ['/*!50000 ', '*/'],
  ['/*!80000 ', '*/'],
  ['/*!999999 ', '*/'],
  ['/*M!', '*/'],
  ['/*M!100100 ', '*/'],
  ['/*M!999999 ', '*/'],
]
const QUOTES = [
  ["'", "'"],
  ["'", "'"],
  ["e'", "'"],
  ["e'a'\n'", "'"],
  ['$$', '$$'],
  ['$a$', '$a$'],
  ['1 as "a', '"'],
  ['1 as `a', '`'],
  ['1 as [a', ']'],
  ['1 as a$$', ''],
]
const NOISE = [
  "'",
  "''",
  '"',
  '""',
  '`',
  ']',
  '\\',
  "\\'",
  '\\"',
  '$$',
  '$a$',
  '/*',
  '*/',
  '*',
  '/',
  '--',
  '#',
  '\n',
  '\r',
]

const noise = fc.array(fc.constantFrom(...NOISE, ' ', ';', '; select 1', '; select ', 'é'), { maxLength: 3 })
const around = (pairs) =>
  fc.tuple(fc.constantFrom(...pairs), noise).map(([[open, close], inside]) => open + inside.join('') + close)
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const gap = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(' ', '\n', '\t', '\f') },
  { weight: 6, arbitrary: around(COMMENTS) },
  { weight: 1, arbitrary: fc.constant(' \ufeff') },
)

const select = joined(
  fc.oneof(gap, fc.constant('')),
  fc.constant('select '),
  around(QUOTES),
  fc.oneof(gap, fc.constant('')),
)
const selects = joined(select, fc.oneof(fc.constant(''), joined(fc.constant(';'), select)))

const commit = fc.oneof(
  fc.constantFrom('commit', 'COMMIT work', 'end', 'commit transaction', 'end transaction a', 'commit and no chain'),
  fc.constantFrom(...COMMENTS).map(([open, close]) => `${open}commit ${close}`),
  fc.constant('select 1'),
)
const commits = joined(gap, commit, gap)

/** `countOn` resolves to the number of statements that the server found in a text, and rejects if it refuses the text. */
function describeReading(target, setting, countOn) {
  describe.skipIf(target.missing)(`${target.title} ${setting ?? ''}`, () => {
    beforeAll(() => target.database.query('create table if not exists marks (id int)'))

    test('finds as many statements as the reader', () =>
      withConnection(target.manager(setting), async (connection, dialect) => {
        const counts = []
        for (const sql of fc.sample(selects, { seed, numRuns })) {
          const reader = SqlReader.of(dialect, connection)
          const count = await countOn(connection, sql).catch(() => undefined)
          if (count === undefined) continue
          counts.push(count)
          const found = [...reader.statements(sql)].length
          expect({ sql, count: target.isOneAtATime ? Math.min(found, 2) : found }).toEqual({ sql, count })
          expect({ sql, isSingle: reader.isSingle(sql) }).toEqual({ sql, isSingle: count < 2 })
        }
        expect(counts.filter((count) => count === 1).length).toBeGreaterThan(50)
        expect(counts.filter((count) => count > 1).length).toBeGreaterThan(10)
      }))

    test('commits when the reader sees a COMMIT, and at no other time', () =>
      withConnection(target.manager(setting), async (connection, dialect) => {
        await target.database.query('delete from marks')
        const send = (sql) => connection.execute({ sql })
        const texts = fc.sample(commits, { seed, numRuns: numRuns / 4 })
        const seen = []
        for (const [id, sql] of texts.entries()) {
          const statements = [...SqlReader.of(dialect, connection).statements(sql)]
          await send('begin')
          await send(`insert into marks values (${id})`)
          const [outcome] = await Promise.allSettled([send(sql)])
          if (connection.state !== 'idle') await send('rollback')
          // A text that is refused halfway may have committed, and says nothing of the reader.
          if (outcome.status === 'rejected') await send(`delete from marks where id = ${id}`)
          else if (statements.some(({ controls }) => controls?.[0].kind === 'commit')) seen.push(sql)
        }
        const committed = await target.database.column('select id from marks order by id')
        expect(seen).toEqual(committed.map((id) => texts[id]))
        expect(seen.length).toBeGreaterThan(10)
      }))
  })
}

for (const conforming of ['on', 'off']) {
  describeReading(postgres, conforming, async (connection, sql) => {
    const { native } = await connection.execute({ sql })
    return [native].flat().filter(({ command }) => command).length
  })
}

for (const sqlMode of ['', 'NO_BACKSLASH_ESCAPES', 'ANSI_QUOTES', 'ANSI,NO_BACKSLASH_ESCAPES']) {
  describeReading(mysql, sqlMode, async (connection, sql) => {
    const [, fields = []] = (await connection.execute({ sql })).native
    // A statement that is only a comment has an answer too, without fields.
    const isSeveral = fields.some((entry) => entry === undefined || Array.isArray(entry))
    return isSeveral ? fields.filter(Boolean).length : Math.min(fields.length, 1)
  })
}

for (const sqlite of sqlites) {
  // SQLite says only where the first statement ends.
  describeReading({ ...sqlite, isOneAtATime: true }, undefined, async ({ native }, sql) => {
    native.exec(sql)
    if (!hasStatement(native, sql)) return 0
    try {
      const { sourceSQL } = native.prepare(sql)
      if (sourceSQL === undefined) return 1
      return hasStatement(native, sql.slice(sourceSQL.length)) ? 2 : 1
    } catch (error) {
      // better-sqlite3 looks at the rest with a scanner of its own, so ask SQLite about each place where it may start.
      if (!/more than one/.test(error.message)) throw error
      const ends = [...sql.matchAll(/;/g)].map(({ index }) => index + 1)
      const end = ends.find((each) => isComplete(native, sql.slice(0, each)))
      return hasStatement(native, sql.slice(end)) ? 2 : 1
    }
  })
}

/** A misspelt verb is an error unless it is in a comment. To prepare nothing but comments would crash node:sqlite. */
function hasStatement(database, sql) {
  try {
    database.exec(sql.replaceAll('select', 'misspelt'))
    return false
  } catch {
    return true
  }
}

/** Whether the last semicolon of `sql` ends a statement: one inside a comment would hide a second from the library. */
function isComplete(database, sql) {
  try {
    database.prepare(`${sql}select 1`)
    return false
  } catch (error) {
    return /more than one/.test(error.message)
  }
}

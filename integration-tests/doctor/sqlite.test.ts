import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import Sqlite from 'better-sqlite3'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { betterSqlite } from '#support/sqlite-libraries'
import { applyFix, doctor, look } from './doctor.js'

describe.skipIf(betterSqlite.missing)(betterSqlite.title('SQLite'), () => {
  let folder, path, database
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'txscope-doctor-'))
    path = join(folder, 'my shop.db')
    database = new Sqlite(path).exec('create table accounts (id int)')
  })
  afterEach(() => {
    database.close()
    rmSync(folder, { recursive: true })
  })

  test('a rollback journal is a warning, until the fix is run', async () => {
    const findings = await look(path)
    expect(findings).toMatchObject({ journal_mode: { severity: 'warn' }, synchronous: { severity: 'ok' } })
    await applyFix(findings.journal_mode, { query: (sql) => database.exec(sql) })
    expect((await look(path)).journal_mode.severity).toBe('ok')
  })

  test("better-sqlite3's lower synchronous in WAL mode is a warning", async () => {
    database.pragma('journal_mode = wal')
    expect((await look(path)).synchronous).toMatchObject({ severity: 'warn', message: expect.stringMatching('NORMAL') })
  })

  test('a file that is locked against readers fails', async () => {
    database.exec('begin exclusive')
    expect(Object.values(await look(path))).toMatchObject([{ check: 'blocking', severity: 'fail' }])
  })

  test('the file is found however its URL is spelled, and is left as it was', async () => {
    const before = readFileSync(path)
    const near = relative('.', path)
    for (const url of [
      near,
      pathToFileURL(path).href,
      `file:${near}?connection_limit=1`,
      `sqlite:${near}`,
      `sqlite://${path}`,
    ]) {
      expect((await doctor([url])).stdout).toContain(`SQLite file ${path}\n`)
    }
    expect(readFileSync(path).equals(before)).toBe(true)
    expect(readdirSync(folder)).toEqual(['my shop.db'])
  })

  test('a missing file is not created, and another kind of file gets one plain line', async () => {
    const other = join(folder, 'other.db')
    expect(await doctor([other])).toMatchObject({
      code: 2,
      stderr: `txscope-doctor: There is no SQLite file at ${other}.\n`,
    })
    expect(readdirSync(folder)).toEqual(['my shop.db'])
    writeFileSync(other, 'These are notes, and no database.')
    expect(await doctor([other])).toMatchObject({ code: 2, stderr: expect.stringMatching(/^.*not a database\n$/) })
  })
})

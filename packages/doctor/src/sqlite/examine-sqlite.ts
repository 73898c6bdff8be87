import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { fail, ok, warn, type Finding, type Report } from '../finding.js'
import { openReadOnly, type Reader } from './open-read-only.js'

const SYNCHRONOUS = ['OFF', 'NORMAL', 'FULL', 'EXTRA']
const SQLITE_BUSY = 5

export function examineSqlite(name: string): Report {
  const path = resolve(name)
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no SQLite file at ${path}.`)
  const subject = `SQLite file ${path}`
  const reader = openReadOnly(path)
  try {
    return { subject, findings: checkFile(reader) }
  } catch (cause) {
    const { code, errcode } = cause as { code?: string; errcode?: number }
    if (code !== 'SQLITE_BUSY' && errcode !== SQLITE_BUSY) throw new Error(`Could not look at ${path}`, { cause })
    const message = 'Another connection keeps the whole file locked. Nobody can read it, so nothing else was checked.'
    const fix = ['-- End that transaction or its process. Then, so that writers let readers in:', WAL]
    return { subject, findings: [fail('blocking', message, fix)] }
  } finally {
    reader.close()
  }
}

const WAL = 'PRAGMA journal_mode = WAL;'

function checkFile(reader: Reader): Finding[] {
  // Until it has read the file, a connection reports the defaults for a new one.
  reader.value('select count(*) from sqlite_master')
  const mode = String(reader.value('pragma journal_mode'))
  const level = SYNCHRONOUS[Number(reader.value('pragma synchronous'))]
  const opening = `${reader.client} opens this file with ${level}, unless the application sets another level.`
  return [
    mode === 'wal'
      ? ok('journal_mode', 'WAL: readers and the writer do not block each other.')
      : warn('journal_mode', `${mode.toUpperCase()}. Readers and the writer block each other, even at COMMIT.`, [WAL]),
    level === 'FULL' || level === 'EXTRA'
      ? ok('synchronous', `${opening} COMMIT waits for the disk.`)
      : warn('synchronous', `${opening} A power cut can then lose commits that were confirmed.`, [
          'PRAGMA synchronous = FULL; -- on each connection: the file does not keep it',
        ]),
    ok('isolation', 'Serializable, with one writer at a time. SQLite does not tell who that is, or who waits.'),
  ]
}

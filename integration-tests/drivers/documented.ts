import { readFileSync } from 'node:fs'
import type { ConformanceTarget, DriverFeatures } from '@txscope/testing/conformance'

type Database = 'PostgreSQL' | 'MariaDB' | 'SQLite' | 'MongoDB'

/** The rows of the manual's table of features. */
const ROWS: Record<keyof DriverFeatures, string> = {
  concurrentWriters: 'Writers of different rows run side by side',
  survivesFailedStatement: 'A scope can commit after a caught statement error',
  cancelsStatements: 'A deadline stops the running statement',
  transactionalDdl: 'DDL in a scope',
  advisoryLocks: '`advisoryLock`',
  sharedAdvisoryLocks: '`advisoryLock` with `shared`',
  advisoryLocksUnderRepeatableRead: '`advisoryLock` under repeatable read',
  advisoryLocksInReadOnlyScopes: '`advisoryLock` in a `readOnly` scope',
  tableLocks: '`tableLock`',
  accessExclusiveLocks: "`tableLock` with `'access exclusive'`",
  statementTimeout: '`statementTimeoutMs`',
  idleTimeout: '`idleTimeoutMs`',
  settings: '`settings`',
  deferrable: '`deferrable`',
  deferConstraints: '`deferConstraints: true`',
  deferConstraintsByName: '`deferConstraints` with names',
  twoPhaseCommit: 'Two-phase commit',
}

const page = readFileSync(new URL('../../docs/databases.md', import.meta.url), 'utf8')

/** What docs/databases.md says of a database. The suite takes its expectations from there, and so checks the page. */
export function documented(database: Database): Pick<ConformanceTarget, 'features' | 'anomalies'> {
  return { features: features(database), anomalies: anomalies(database) }
}

function features(database: Database): DriverFeatures {
  const rows = table('Features')
  const entries = Object.entries(ROWS).map(([feature, label]) => {
    const answer = /^(yes|no|refused)\b/.exec(rows.find((row) => row.Feature === label)?.[database] ?? '')?.[1]
    if (!answer) throw new Error(`docs/databases.md must say yes, no or refused for "${label}" on ${database}.`)
    return [feature, answer === 'yes']
  })
  if (rows.length !== entries.length)
    throw new Error('docs/databases.md lists a feature that the suite does not check.')
  return Object.fromEntries(entries) as DriverFeatures
}

function anomalies(database: Database): ConformanceTarget['anomalies'] {
  const byAnomaly: Record<string, Record<string, string>> = {}
  for (const { Database: name, Level: levels = '', ...outcomes } of table('Anomalies')) {
    if (name !== database) continue
    for (const [anomaly, outcome] of Object.entries(outcomes)) {
      const byLevel = (byAnomaly[anomaly.toLowerCase()] ??= {})
      for (const level of levels === 'any' ? LEVELS : [levels]) byLevel[level] = outcome.replaceAll('*', '')
    }
  }
  return byAnomaly as unknown as ConformanceTarget['anomalies']
}

const LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable']

/** The first table under a heading, with each row keyed by the names of the columns. */
function table(heading: string): Record<string, string>[] {
  const text = /^(\|.*\n)+/m.exec(page.slice(page.indexOf(`\n## ${heading}\n`)))?.[0] ?? ''
  const [columns = [], , ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.slice(1, -1).split('|'))
  return rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [columns[index]?.trim(), cell.trim()])))
}

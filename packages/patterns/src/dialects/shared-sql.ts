import type { StoredFormat } from 'txscope/driver'
import type { SagaDialect } from './dialect.js'
import type { TableNames } from './table-names.js'

// What two or more dialects say alike.

export function laneIndex(names: TableNames): string {
  return `CREATE INDEX IF NOT EXISTS txscope_outbox_lane ON ${names.outbox} (lane, seq)`
}

export function insertDecision(names: TableNames): string {
  return `INSERT INTO ${names.decisions} (id, participants) VALUES (?, ?)`
}

function sagaFormat(names: TableNames): StoredFormat {
  return {
    name: 'saga',
    migrations: [
      [
        `CREATE TABLE IF NOT EXISTS ${names.sagas} (
  name text NOT NULL,
  id text NOT NULL,
  state text NOT NULL,
  revision integer NOT NULL,
  input text NOT NULL,
  progress text NOT NULL,
  last_error text,
  updated_at_ms bigint NOT NULL,
  finished_at_ms bigint,
  PRIMARY KEY (name, id)
)`,
        `CREATE INDEX IF NOT EXISTS txscope_sagas_finished ON ${names.sagas} (name, finished_at_ms, id)`,
      ],
    ],
  }
}

export function sagaDialect(names: TableNames): SagaDialect {
  return {
    format: sagaFormat(names),
    ignoreDuplicate: 'ON CONFLICT DO NOTHING',
    deleteFrom: `DELETE FROM ${names.sagas}`,
  }
}

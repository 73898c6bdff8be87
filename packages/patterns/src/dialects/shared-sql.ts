import type { StoredFormat } from 'txscope/driver'
import type { SagaDialect } from './dialect.js'

// What two or more dialects say alike.

export const LANE_INDEX = 'CREATE INDEX IF NOT EXISTS txscope_outbox_lane ON txscope_outbox (lane, seq)'

export const INSERT_DECISION = 'INSERT INTO txscope_decisions (id, participants) VALUES (?, ?)'

const SAGA_FORMAT: StoredFormat = {
  name: 'saga',
  migrations: [
    [
      `CREATE TABLE IF NOT EXISTS txscope_sagas (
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
      'CREATE INDEX IF NOT EXISTS txscope_sagas_finished ON txscope_sagas (name, finished_at_ms, id)',
    ],
  ],
}

export const SAGA: SagaDialect = {
  format: SAGA_FORMAT,
  ignoreDuplicate: 'ON CONFLICT DO NOTHING',
  deleteFrom: 'DELETE FROM txscope_sagas',
}

/** The patterns' tables, as SQL names them. */
export interface TableNames {
  readonly outbox: string
  readonly outboxLocks: string
  readonly sagas: string
  readonly identity: string
  readonly decisions: string
  readonly branches: string
}

/** A manager's `schema`. */
export interface Schema {
  readonly name: string
  readonly quoted: string
}

/** Without a schema the names are unqualified, and the database finds the tables as it does any other. */
export function tableNames(schema: Schema | undefined): TableNames {
  const prefix = schema ? `${schema.quoted}.` : ''
  return {
    outbox: `${prefix}txscope_outbox`,
    outboxLocks: `${prefix}txscope_outbox_locks`,
    sagas: `${prefix}txscope_sagas`,
    identity: `${prefix}txscope_identity`,
    decisions: `${prefix}txscope_decisions`,
    branches: `${prefix}txscope_branches`,
  }
}

// A driver whose database has no SQL: a Map of documents, with snapshots and first-committer-wins.
import { RowNotFoundError, UnsupportedError, VersionConflictError } from 'txscope'
import { noDialect, type Connection, type Driver, type Operations, type Row, type Send } from 'txscope/driver'

export type Documents = Map<string, Row>

type Command = (documents: Documents) => unknown

class WriteConflict extends Error {}

/** Runs a command in the transaction at hand. */
async function command<T>(send: Send, label: string, run: (documents: Documents) => T): Promise<T> {
  return (await send({ sql: label, native: run })).native as T
}

/** `handed` gets every statement that is none of the driver's own commands. */
export function documentDriver(committed: Documents, handed: string[]) {
  const pool = (send: Send) => ({
    get: (id: string) => command(send, 'get', (documents) => documents.get(id)),
    put: (id: string, row: Row) => command(send, 'put', (documents) => void documents.set(id, row)),
  })

  const driver: Driver<ReturnType<typeof pool>> = {
    system: 'documents',
    poolSize: Infinity,
    dialect: noDialect('The document store'),
    operations: () => operations,
    pipelinesLocks: false,
    connect: async () => connectionTo(committed, handed),
    createPool: (router) => pool((statement) => router.createSession().execute(statement)),
    classify: (error) => (error instanceof WriteConflict ? 'serialization' : undefined),
    check() {},
    isolation: async () => 'repeatable read',
    adjust: async () => {},
    lock: (step, send) =>
      command(send, 'lock', (documents) => {
        const ids = step.kind === 'row' ? step.keys.map(([id]) => `${step.table.join('.')}/${String(id)}`) : []
        return ids.flatMap((id, position) =>
          documents.has(id) ? [{ row: documents.get(id)!, positions: [position] }] : [],
        )
      }),
    keys: {
      format: { name: 'idempotency', migrations: [[]] },
      claim: (record, send) =>
        command(send, 'claim key', (documents) => {
          const stored = { ...record, ...documents.get(`keys/${record.key}`) }
          documents.set(`keys/${record.key}`, stored)
          return stored
        }),
      saveResult: (record, send) =>
        command(send, 'save key', (documents) => void documents.set(`keys/${record.key}`, { ...record })),
      purge: () => Promise.reject(new UnsupportedError('The document store keeps no age. Make a new one.')),
    },
  }
  return driver
}

const operations: Operations = {
  savepoint() {
    throw new UnsupportedError('The document store has no savepoints. Join the scope instead.')
  },
  rollback: { sql: 'abort', native: () => {} },
  controlsIn: () => undefined,
  mayRollBack: () => false,
  writes: ({ sql }) => sql === 'put' || sql === 'replace',
  claim: ({ table, limit }, send) =>
    command(send, 'claim', (documents) =>
      [...documents].flatMap(([id, row]) => (id.startsWith(`${table.join('.')}/`) ? [row] : [])).slice(0, limit),
    ),
  versioned({ table, where, column }, send) {
    const id = `${table.join('.')}/${String(where.id)}`
    const at = (documents: Documents, version?: unknown): Row => {
      const row = documents.get(id)
      if (!row) throw new RowNotFoundError(table.join('.'), ['id'])
      if (version === undefined || row[column] === version) return row
      throw new VersionConflictError(table.join('.'), Number(version), Number(row[column]))
    }
    return {
      read: () => command(send, 'get', (documents) => at(documents)),
      update: (version, set) =>
        command(send, 'replace', (documents) => {
          const row = { ...at(documents, version), ...set, [column]: Number(version) + 1 }
          documents.set(id, row)
          return row
        }),
      delete: (version) =>
        command(send, 'replace', (documents) => {
          const row = at(documents, version)
          documents.delete(id)
          return row
        }),
    }
  },
  storedVersion: ({ name }, send) =>
    command(send, 'get', (documents) => Number(documents.get(`formats/${name}`)?.version ?? 0)),
  migrate: ({ name, migrations }, send) =>
    command(send, 'put', (documents) => {
      const found = Number(documents.get(`formats/${name}`)?.version ?? 0)
      documents.set(`formats/${name}`, { version: Math.max(found, migrations.length) })
      return found
    }),
  isMissingTable: () => false,
}

function connectionTo(committed: Documents, handed: string[]): Connection {
  let transaction: { readonly snapshot: Documents; readonly own: Documents } | undefined
  return {
    native: undefined,
    get state() {
      return transaction ? 'open' : 'idle'
    },
    begin() {
      transaction = { snapshot: new Map(committed), own: new Map(committed) }
    },
    async execute({ sql, native }) {
      if (typeof native === 'function') {
        return { rows: [], rowCount: 0, native: (native as Command)(transaction?.own ?? committed) }
      }
      handed.push(sql)
      throw new UnsupportedError('The document store has no SQL. Use txm.pool.')
    },
    async commit() {
      const { snapshot, own } = transaction!
      const written = [...snapshot.keys(), ...own.keys()].filter((id) => own.get(id) !== snapshot.get(id))
      transaction = undefined
      if (written.some((id) => committed.get(id) !== snapshot.get(id))) {
        return { status: 'rolled-back', cause: new WriteConflict() }
      }
      for (const id of written) {
        if (own.has(id)) committed.set(id, own.get(id)!)
        else committed.delete(id)
      }
      return { status: 'committed' }
    },
    async rollback() {
      transaction = undefined
    },
    async cancel() {},
    release() {},
  }
}

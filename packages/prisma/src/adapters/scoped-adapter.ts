import {
  DriverAdapterError,
  type SqlDriverAdapter,
  type SqlQueryable,
  type Transaction,
} from '@prisma/driver-adapter-utils'
import { isError } from 'txscope/driver'
import { originals } from '../classify.js'
import type { Backend, Channel, HeldChannel } from './backend.js'

export const adapterName = '@txscope/prisma'

/** A Prisma driver adapter that owns no connection: every statement goes where its async context says. */
export function scopedAdapter(backend: Backend, schemaName: string | undefined): SqlDriverAdapter {
  return {
    ...queryable(backend, backend),
    executeScript: (script) => run(backend, backend, script),
    // Whether the server can join relations takes a statement to find out, which would run in the first caller's scope.
    getConnectionInfo: () => ({ schemaName, supportsRelationJoins: false }),
    dispose: () => Promise.resolve(),

    async startTransaction(isolation) {
      const statements = backend.begin(isolation)
      const channel = await backend.hold().catch((error: unknown) => rethrow(backend, error))
      try {
        for (const sql of statements) await run(backend, channel, sql)
      } catch (error) {
        channel.release()
        throw error
      }
      return transaction(backend, channel)
    },
  }
}

function transaction(backend: Backend, channel: HeldChannel): Transaction {
  const end = (sql: string): Promise<void> => run(backend, channel, sql).finally(() => channel.release())
  return {
    ...queryable(backend, channel),
    // Prisma then leaves COMMIT and ROLLBACK to the two methods.
    options: { usePhantomQuery: true },
    commit: () => end('COMMIT'),
    rollback: () => end('ROLLBACK'),
    createSavepoint: (name) => run(backend, channel, `SAVEPOINT ${name}`),
    rollbackToSavepoint: (name) => run(backend, channel, `ROLLBACK TO SAVEPOINT ${name}`),
    releaseSavepoint: (name) => run(backend, channel, `RELEASE SAVEPOINT ${name}`),
  }
}

function queryable(backend: Backend, channel: Channel): SqlQueryable {
  const fail = (error: unknown): never => rethrow(backend, error)
  return {
    provider: backend.provider,
    adapterName,
    queryRaw: (query) => channel.send(query).catch(fail),
    executeRaw: (query) => channel.send(query).then(({ affectedRows }) => affectedRows, fail),
  }
}

async function run(backend: Backend, channel: Channel, sql: string): Promise<void> {
  await channel.send({ sql, args: [], argTypes: [] }).catch((error: unknown) => rethrow(backend, error))
}

function rethrow(backend: Backend, error: unknown): never {
  const described = isError(error) ? backend.describe(error) : undefined
  if (!described) throw error
  const wrapped = new DriverAdapterError(described)
  originals.set(wrapped, error)
  throw wrapped
}

import { DriverAdapterError, type ArgType, type SqlQuery } from '@prisma/driver-adapter-utils'
import type { Driver, Router, Send } from 'txscope/driver'
import { rawResultOf } from 'txscope/orm'
import type { ScopedPrismaOptions } from '../../options.js'
import { sqliteDate } from '../../stored-date.js'
import { argumentValue } from '../argument-value.js'
import type { Backend, Channel } from '../backend.js'
import { describeError } from './describe-error.js'
import { resultSet } from './result-set.js'

/** Asks the driver for arrays, declared types and exact integers. */
const RAW = { raw: true }

/** Prisma's statements on the manager's SQLite database. Prisma's own adapter would open the file a second time. */
export function sqliteBackend(router: Router, driver: Driver, { timestampFormat }: ScopedPrismaOptions): Backend {
  function bind(argument: unknown, type: ArgType | undefined): unknown {
    const value = argumentValue(argument, type)
    if (value instanceof Date) return sqliteDate(value, timestampFormat)
    return type?.scalarType === 'decimal' && typeof value === 'string' ? Number(value) : value
  }

  async function send(target: { execute: Send }, { sql, args, argTypes }: SqlQuery): ReturnType<Channel['send']> {
    const params = args.map((argument, index) => bind(argument, argTypes[index]))
    return resultSet(rawResultOf(await target.execute({ sql, params, native: RAW })))
  }

  return {
    provider: 'sqlite',
    send: (query) => send(router, query),
    async hold() {
      const session = router.createSession()
      return { send: (query) => send(session, query), release: () => session.release() }
    },
    begin(level) {
      if (level && level !== 'SERIALIZABLE') throw new DriverAdapterError({ kind: 'InvalidIsolationLevel', level })
      // A transaction that reads first and writes later would fail at once if another process had written meanwhile.
      return ['BEGIN IMMEDIATE']
    },
    describe: (error) => describeError(error, driver),
  }
}

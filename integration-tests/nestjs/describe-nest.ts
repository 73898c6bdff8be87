import { createManager } from '#support/manager'
import { useDatabase } from '#support/database'
import { TxscopeModule } from '@txscope/nestjs'
import { beforeEach, onTestFinished } from 'vitest'
import { describeDecorator } from './describe-decorator.js'
import { describeErrors } from './describe-errors.js'
import { describeInjection } from './describe-injection.js'
import { describeOrms } from './describe-orms.js'
import { describeShutdown } from './describe-shutdown.js'

/** The whole suite, on one major version of Nest. */
export async function describeNest(nest) {
  const database = await useDatabase()
  await database.query(`
    create table notes (text text primary key);
    create table accounts (id int primary key, balance int not null check (balance >= 0), version int not null default 1)`)

  const rig = {
    nest,
    database,
    txm: undefined,
    newManager: (options) => createManager(database, options),
    write: (text, txm = rig.txm) => txm.pool.query('insert into notes values ($1)', [text]),
    /** What is committed. */
    notes: () => database.column('select text from notes order by text'),
    balances: () => database.column('select balance from accounts order by id'),
    /** A root module with `metadata`, and the module of `txm` unless `txscope` gives others. */
    root({ txscope = [TxscopeModule.forRoot({ manager: rig.txm })], imports = [], ...metadata }) {
      @nest.common.Module({ ...metadata, imports: [...imports, ...txscope] })
      class Root {}
      return Root
    },
    /** An application with no server, which is closed after the test. */
    async start(metadata) {
      const options = { logger: false, abortOnError: false }
      return closedLater(await nest.core.NestFactory.createApplicationContext(rig.root(metadata), options))
    },
    /** An application that listens. `app.call(path)` makes a request. */
    async serve(metadata, { adapter = new nest.ExpressAdapter(), logger = false, prepare = () => {} } = {}) {
      const options = { logger, abortOnError: false }
      const app = closedLater(await nest.core.NestFactory.create(rig.root(metadata), adapter, options))
      prepare(app)
      await app.listen(0, '127.0.0.1')
      const origin = await app.getUrl()
      const call = (path, init = {}) =>
        fetch(origin + path, { ...init, headers: { connection: 'close', ...init.headers } })
      return { app, call }
    },
  }
  beforeEach(async () => {
    rig.txm = rig.newManager()
    await database.query('delete from notes; delete from accounts; insert into accounts values (1, 100), (2, 100)')
  })

  describeInjection(rig)
  describeDecorator(rig)
  describeErrors(rig)
  describeShutdown(rig)
  describeOrms(rig)
}

function closedLater(app) {
  onTestFinished(() => app.close())
  return app
}

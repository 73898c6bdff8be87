// What every toolchain must be able to do. It is given the modules, so that each loads them in its own way.

const BALANCES = 'select balance from accounts order by id'

/** Resolves to plain data, which the test compares with `expected`. */
async function runBank({ txscope, pgDriver, pg }) {
  const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
  const other = new pg.Client({ connectionString: process.env.DATABASE_URL })
  await other.connect()
  const txm = txscope.createTransactionManager({ driver: pgDriver(pool) })
  const bank = { txscope, txm, other }
  try {
    await txm.migrate()
    await other.query('create table accounts (id int primary key, balance int, opened timestamptz unique)')
    await other.query("insert into accounts values (1, 100, '2020-01-01Z'), (2, 100, null)")
    return {
      transfer: await transfer(bank),
      cancel: await cancel(bank),
      replay: await replay(bank),
      errors: await errors(bank),
    }
  } finally {
    await txm.close()
    await Promise.all([pool.end(), other.end()])
  }
}

/** Another connection changes a row after the first attempt has read it. */
async function transfer({ txm, other }) {
  const retried = []
  const hooks = []
  const stop = txm.on('retry', ({ kind }) => retried.push(kind))
  await txm.run({ isolation: 'serializable' }, async () => {
    const { rows } = await txm.pool.query(BALANCES)
    if (retried.length === 0) await other.query('update accounts set balance = balance + 5 where id = 1')
    await txm.pool.query('update accounts set balance = $1 where id = 1', [rows[0].balance - 30])
    await new Promise((resolve) => setTimeout(resolve))
    await txm.pool.query('update accounts set balance = $1 where id = 2', [rows[1].balance + 30])
    txm.afterCommit(() => hooks.push('committed'))
  })
  stop()
  return { retried, hooks, balances: await balances(other) }
}

async function cancel({ txm, other }) {
  const sleepers = "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'"
  const controller = new AbortController()
  const reason = new Error('The caller has left.')
  const running = txm
    .run({ signal: controller.signal }, async () => {
      await txm.pool.query('update accounts set balance = 0')
      await txm.pool.query('select pg_sleep(3600)')
    })
    .catch((error) => error)
  while ((await other.query(sleepers)).rowCount === 0);
  controller.abort(reason)
  const isReason = (await running) === reason
  // A server that is sleeping does not notice a closed socket, so only a cancel frees these rows.
  await other.query("set lock_timeout = '30s'; select from accounts for update")
  return { isReason, balances: await balances(other) }
}

/** Under Jest, what `structuredClone` returns is of another realm's classes. */
async function replay({ txscope, txm }) {
  let runs = 0
  const cloned = structuredClone({ at: new Date('2020-01-01Z'), list: [new Map([[1, 2n]])], bytes: Uint8Array.of(1) })
  const locks = [txscope.rowLock('accounts', [cloned.at], { key: 'opened', required: true })]
  const pay = () =>
    txm.run(structuredClone({ name: 'pay', idempotencyKey: 'k', settings: { 'app.user': 'ann' } }), async (tx) => {
      runs += 1
      await txm.run({ locks }, () => tx.query('select 1'))
      return { ...cloned, own: new Date(5), receipt: Buffer.from('paid') }
    })
  await pay()
  const { at, own, receipt, bytes, list } = await pay()
  return {
    runs,
    dates: [at, own].map((date) => date instanceof Date && date.getTime()),
    receipt: Buffer.isBuffer(receipt) && receipt.toString(),
    bytes: bytes instanceof Uint8Array && [...bytes],
    list: String(list[0].get(1)),
  }
}

async function errors({ txscope, txm }) {
  const describe = (error) => ({ name: error.name, isOurs: error instanceof txscope.TransactionError })
  const invalid = await txm.run({ readOnly: 1 }, () => {}).catch((error) => error)
  const missing = await txm
    .run({ locks: [txscope.rowLock('accounts', [3], { required: true })] }, () => {})
    .catch((error) => error)
  return { invalid: { ...describe(invalid), message: invalid.message }, missing: describe(missing) }
}

async function balances(other) {
  return (await other.query(BALANCES)).rows.map(({ balance }) => balance)
}

const expected = {
  transfer: { retried: ['serialization'], hooks: ['committed'], balances: [75, 130] },
  cancel: { isReason: true, balances: [75, 130] },
  replay: { runs: 1, dates: [Date.UTC(2020, 0), 5], receipt: 'paid', bytes: [1], list: '2' },
  errors: {
    invalid: {
      name: 'InvalidOptionsError',
      isOurs: true,
      message: 'options.readOnly is not valid: expected boolean, received number.',
    },
    missing: { name: 'RowNotFoundError', isOurs: true },
  },
}

module.exports = { runBank, expected }

import { createCoordinator, createOutbox, defineSaga, startWorker } from '@txscope/patterns'
import { checkout, type Order } from '../../../examples/patterns/checkout.js'
import { around, tripwire, type Moment } from '../faults.js'
import { journalSaga } from '../journal-saga.js'
import { endWith, open, park, tell } from './open.js'

export { stopAll } from './open.js'

/** Handles rows of `jobs`. It stops dead in its `parkAt`th, after the writes and before COMMIT. */
export async function work(address: string, name: number, parkAt = Infinity) {
  let handled = 0
  const worker = startWorker(await open(address), {
    claim: { table: 'jobs', where: { state: 'waiting' }, orderBy: { id: 'asc' } },
    concurrency: 2,
    pollMs: 50,
    options: { isolation: 'read committed' },
    handle: async ({ id }, tx) => {
      await Promise.all([
        tx.query(`insert into effects (job, worker) values (${id}, ${name})`),
        tx.query(`update jobs set state = 'done' where id = ${id}`),
      ])
      if (++handled === parkAt) await park('parked')
    },
    onError: (error) => tell(String(error)),
  })
  endWith(worker.stop)
}

/** Publishes by telling the payload. It stops dead before or after those that `parkAt` names. */
export async function relay(address: string, parkAt: string[] = []) {
  const relay = createOutbox<string>(await open(address)).relay({
    leaseMs: 600,
    pollMs: 50,
    publish: async ({ payload }) => {
      if (parkAt.includes(`before ${payload}`)) await park(`before ${payload}`)
      tell(payload)
      if (parkAt.includes(`after ${payload}`)) await park(`after ${payload}`)
    },
  })
  endWith(relay.stop)
}

/** Adds one message and stops dead after its COMMIT, and another and stops dead just before. */
export async function addAroundCommit(address: string) {
  for (const moment of ['after commit', 'before commit'] as const) {
    const parked = new Promise<void>((resolve) => {
      const stop = () => (resolve(), park(moment))
      void open(address, (driver) => tripwire(driver, (at) => at === moment && stop())).then((txm) =>
        txm.run(() => createOutbox(txm).add({ topic: 't', key: moment, payload: `killed ${moment}` })),
      )
    })
    await parked
  }
}

export async function relayToNats(address: string, natsUrl: string) {
  const { connectToBroker, publisher } = await import('../../../examples/patterns/jetstream.js')
  const publish = publisher(await connectToBroker(natsUrl))
  createOutbox(await open(address)).relay({
    publish,
    leaseMs: 1_500,
    pollMs: 100,
    onError: () => tell('publish failed'),
  })
}

/** It stops dead after its `parkAt`th COMMIT, before the broker has heard of it. */
export async function consumeFromNats(address: string, natsUrl: string, parkAt = Infinity) {
  const { connectToBroker, consume } = await import('../../../examples/patterns/jetstream.js')
  let handled = 0
  void consume<number>(await connectToBroker(natsUrl), await open(address), {
    handle: async ({ key, payload }, tx) => {
      await tx.query('insert into effects (key, n) values ($1, $2)', [key, payload])
      if (++handled === parkAt) tx.afterCommit(() => park('parked'))
    },
    onError: () => {},
  })
}

/** Runs each order until the point that is its id: 'before reserve', 'after undo charge' and so on. */
export async function checkOut(address: string, paymentUrl: string, orders: Record<string, Order>) {
  const saga = defineSaga(
    await open(address),
    around(checkout(paymentUrl), (point, id) => id.endsWith(point) && park(id)),
  )
  for (const [id, order] of Object.entries(orders)) void saga.run(id, order)
}

/** Runs the journal saga until the point that is its id. */
export async function runJournalSaga(runs: { address: string; id: string }[]) {
  for (const { address, id } of runs) {
    const definition = around(journalSaga(), (point) => id === point && park(id))
    void defineSaga(await open(address), definition).run(id, { failAt: id.includes('undo') ? 'three' : undefined })
  }
}

/** Starts a transfer for each point, on the account of that number, and stops it dead there. */
export async function transferUntil(addresses: { a: string; b: string }, points: [string, Moment][]) {
  for (const [account, [where, moment]] of points.entries()) {
    const manager = (name: string, address: string) =>
      open(address, (driver) => tripwire(driver, (at) => name === where && at === moment && park(`${where} ${moment}`)))
    const [log, a, b] = [
      await manager('log', addresses.a),
      await manager('a', addresses.a),
      await manager('b', addresses.b),
    ]
    void createCoordinator({ log, participants: { a, b } }).run(async ({ a, b }) => {
      await a.query(`update accounts set balance = balance - 10 where id = ${account}`)
      await b.query(`update accounts set balance = balance + 10 where id = ${account}`)
    })
  }
}

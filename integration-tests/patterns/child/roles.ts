import { createCoordinator, createOutbox, defineSaga, startWorker } from '@txscope/patterns'
import { checkout, type Order } from '../../../examples/patterns/checkout.js'
import { around, tripwire } from '../faults.js'
import { journalSaga } from '../journal-saga.js'
import { STEPS, transfer, transferWatching } from '../transfer-steps.js'
import { driverFor, endWith, open, park, tell } from './open.js'

export * from './heavy-roles.js'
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

/** Publishes by telling the payload, and is killed by the payload 'poison'. */
export async function relayUntilPoisoned(address: string) {
  createOutbox<string>(await open(address)).relay({
    leaseMs: 200,
    pollMs: 20,
    publish: ({ payload }) => (payload === 'poison' ? process.kill(process.pid, 'SIGKILL') : tell(payload)),
  })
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

/** It stops dead in its `parkAt`th publish, once the broker has the message. */
export async function relayToNats(address: string, natsUrl: string, parkAt = Infinity) {
  const { connectToBroker, publisher } = await import('../../../examples/patterns/jetstream.js')
  const send = publisher(await connectToBroker(natsUrl))
  let published = 0
  const publish = async (message) => {
    await send(message)
    if (++published === parkAt) tell('parked')
    if (published >= parkAt) await new Promise(() => {})
  }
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

/** Starts a transfer for each step, on the account of that number, and stops it dead there. The log is on `a`. */
export async function transferUntilEachStep(addresses: { a: string; b: string }) {
  const [a, b] = [await driverFor(addresses.a), await driverFor(addresses.b)]
  for (const [account, step] of STEPS.entries())
    void transferWatching({ log: a, a, b }, account, step, () => park(step))
}

/** Moves money on three accounts, and tells each success, until it is killed. */
export async function transferForever(addresses: { a: string; b: string }) {
  const [a, b] = [await open(addresses.a), await open(addresses.b)]
  const coordinator = createCoordinator({ log: a, participants: { a, b }, onError: () => {} })
  const loop = async (account: number) => {
    for (;;)
      await coordinator
        .run((both) => transfer(both, account))
        .then(
          () => tell(account),
          (error) => tell(String(error)),
        )
  }
  for (const account of [0, 1, 2]) void loop(account)
}

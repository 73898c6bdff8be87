import { setTimeout } from 'node:timers/promises'
import { createOutbox, defineSaga } from '@txscope/patterns'
import { endWith, open, tell } from './open.js'

// Roles for a process with a small heap.

const MB = 1_000_000

/** Offers values of 55 MB as a payload, an input and a result, and tells each error's name. */
export async function offerHugeValues(address: string) {
  const txm = await open(address)
  const outbox = createOutbox(txm)
  const makers = [
    () => '"'.repeat(55 * MB),
    () => Buffer.alloc(55 * MB),
    () => Array.from({ length: 550_000 }, (_, id) => ({ id, text: 'x'.repeat(80) })),
  ]
  for (const [index, make] of makers.entries()) {
    const value = make()
    const saga = defineSaga(txm, { name: 'huge', steps: [{ name: 'only', run: () => value }] })
    await txm.run(() => outbox.add({ topic: 't', payload: value })).catch(({ name }) => tell(name))
    await saga.run('input', value).catch(({ name }) => tell(name))
    await saga.run(`result ${index}`, null).catch(({ cause }) => tell(cause.name))
  }
}

export async function addInOneScope(address: string, count: number) {
  const txm = await open(address)
  const adding = txm.run(async () => {
    for (let n = 0; n < count; n++) await createOutbox(txm).add({ topic: 't', payload: `${n}€`.padEnd(MB) })
  })
  await adding.catch(({ message }) => tell(message))
}

/** Tells the length of the list, and the code of any warning. */
export async function listFailed(address: string, limit: number) {
  process.removeAllListeners('warning').on('warning', (warning) => tell(warning['code']))
  tell((await createOutbox(await open(address)).failed({ limit })).length)
}

/** Tells the length of each payload. */
export async function relayLengths(address: string) {
  const relay = createOutbox<string>(await open(address)).relay({ publish: ({ payload }) => tell(payload.length) })
  endWith(relay.stop)
}

/** Like a broker's client, it holds each payload for a while. Tells the length of each. */
export async function relaySlowly(address: string) {
  const relay = createOutbox<unknown[]>(await open(address)).relay({
    publish: async (message) => {
      await setTimeout(100)
      tell(message.payload.length)
    },
  })
  endWith(relay.stop)
}

/** Recovers runs whose last step holds their input and results for a while, and tells how many have completed. */
export async function recoverSlowly(address: string) {
  const steps = [
    { name: 'one', run: () => {} },
    { name: 'two', run: () => {} },
    { name: 'three', external: true as const, run: (context) => setTimeout(300).then(() => context.input.length) },
  ]
  tell((await defineSaga(await open(address), { name: 'slow', steps }).recover()).completed.length)
}

/** Recovers runs whose compensation keeps failing, and tells how many those are. */
export async function recoverStuck(address: string) {
  const compensate = () => {
    throw new Error('not now')
  }
  const saga = defineSaga(await open(address), { name: 'stuck', steps: [{ name: 'one', run: () => {}, compensate }] })
  tell((await saga.recover()).unfinished.length)
}

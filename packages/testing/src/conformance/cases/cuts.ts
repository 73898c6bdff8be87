import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { CommitUnknownError, rowLock } from 'txscope'
import type { Cases, Rig } from '../rig.js'
import { ACCOUNTS } from '../schema.js'
import { addEntry, bufferDeposit, deposit, failureOf, ignore } from '../steps.js'
import type { ConformanceTarget } from '../target.js'

export function cutCases(target: ConformanceTarget): Cases {
  return target.openThroughRelay ? cases : {}
}

const cases: Cases = {
  async 'wherever the connection is cut, the scope commits once or says that it does not know'(rig) {
    assert.deepEqual(await cutEachFlight(rig, { keyed: false }), new Set(['committed', 'unknown']))
  },

  async 'wherever the connection is cut, a scope with a key commits once'(rig) {
    await rig.txm.migrate()
    assert.deepEqual(await cutEachFlight(rig, { keyed: true }), new Set(['committed']))
  },

  async 'wherever the connection is cut, buffered writes commit once and whole, or the scope does not know'(rig) {
    assert.deepEqual(await cutEachFlight(rig, { keyed: false, buffers: true }), new Set(['committed', 'unknown']))
  },

  async 'wherever the connection is cut, buffered writes with a key commit once'(rig) {
    await rig.txm.migrate()
    assert.deepEqual(await cutEachFlight(rig, { keyed: true, buffers: true }), new Set(['committed']))
  },

  async 'a connection that dies between statements is a retry, even if the error is caught'(rig) {
    const { txm, relay } = await rig.relayedManager()
    await txm.run(async (tx) => {
      await addEntry(tx, tx.attempt)
      if (tx.attempt === 1) relay.cut()
      await addEntry(tx, 10 + tx.attempt).catch(ignore)
    })
    assert.deepEqual(await rig.entries(), [2, 12])
  },

  async "a cut is classified as 'connection'"(rig) {
    const { txm, relay } = await rig.relayedManager()
    const scope = txm.run({ retry: false }, async (tx) => {
      await addEntry(tx, 1)
      relay.resetFlights()
      void relay.cutAfter(1)
      await addEntry(tx, 2)
    })
    assert.equal(txm.classify(await failureOf(scope)), 'connection')
    assert.deepEqual(await rig.entries(), [])
  },

  async "a ROLLBACK that is cut does not replace the caller's error"(rig) {
    const { txm, relay } = await rig.relayedManager()
    const thrown = new Error('mine')
    const scope = txm.run({ retry: false }, async (tx) => {
      await addEntry(tx, 1)
      relay.resetFlights()
      void relay.cutBefore(1)
      throw thrown
    })
    assert.equal(await failureOf(scope), thrown)
    await txm.run((tx) => addEntry(tx, 1))
  },

  async 'a COMMIT whose answer never comes is unknown once the grace is over'(rig) {
    const { txm, relay } = await rig.relayedManager()
    const controller = new AbortController()
    const scope = txm.run({ signal: controller.signal, commitGraceMs: 20 }, async (tx) => {
      await addEntry(tx, 1)
      relay.resetFlights()
      void relay.silenceAfter(1).then(() => controller.abort())
    })
    await assert.rejects(scope, CommitUnknownError)
    relay.cut()
    assert.deepEqual(await rig.entries(), [1])
  },
}

interface Variant {
  readonly keyed: boolean
  readonly buffers?: boolean
}

/** Cuts before and after each flight of one scope, checks each outcome against the table, and resolves to those seen. */
async function cutEachFlight(rig: Rig, { keyed, buffers = false }: Variant): Promise<Set<string>> {
  const { txm, relay } = await rig.relayedManager()

  async function depositOne(): Promise<{ outcome: string; hooks: string[] }> {
    let hooks: string[] = []
    const options = { locks: [rowLock(ACCOUNTS, [1, 2])], ...(keyed && { idempotencyKey: randomUUID() }) }
    try {
      await txm.run(options, async (tx) => {
        const ofThisAttempt: string[] = []
        hooks = ofThisAttempt
        tx.afterCommit(() => ofThisAttempt.push('afterCommit'))
        tx.afterRollback(() => ofThisAttempt.push('afterRollback'))
        if (buffers) {
          bufferDeposit(tx, 1, 1)
          bufferDeposit(tx, 2, 1)
        } else {
          await deposit(tx, 1, 1)
          await tx.savepoint((inner) => deposit(inner, 2, 1))
        }
      })
      return { outcome: 'committed', hooks }
    } catch (error) {
      assert(error instanceof CommitUnknownError, error as Error)
      return { outcome: 'unknown', hooks }
    }
  }

  const outcomes = new Set<string>()
  for (const cut of ['cutBefore', 'cutAfter'] as const) {
    for (let flight = 1, struck = true; struck; flight++) {
      await depositOne() // So that the pool has a connection, and logging in is not what gets cut.
      const [before = 0] = await rig.balances()
      relay.resetFlights()
      struck = false
      void relay[cut](flight).then(() => {
        struck = true
      })
      const { outcome, hooks } = await depositOne()
      relay.resetFlights()

      const [first = 0, second] = await rig.balances()
      const where = `${cut}(${flight}) was ${outcome}`
      assert.equal(first, second, `${where}, and only a part of the work is there.`)
      const expected = outcome === 'committed' ? [1] : [0, 1]
      assert(expected.includes(first - before), `${where}, and the work was done ${first - before} times.`)
      assert.deepEqual(hooks, outcome === 'committed' ? ['afterCommit'] : [], `${where}, with other hooks.`)
      outcomes.add(outcome)
    }
  }
  return outcomes
}

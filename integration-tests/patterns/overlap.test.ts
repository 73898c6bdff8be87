import { join } from 'node:path'
import * as current from '@txscope/patterns'
import { createTransactionManager } from 'txscope'
import { describe, expect, onTestFinished, test } from 'vitest'
import { latch } from '#support/latch'
import { useReleasedTree } from '../compatibility/released-tree.js'
import { releases } from '../compatibility/releases.js'
import { describeEachDatabase, type Target } from './targets.js'
import { range, stopLater, until } from './until.js'

const STEPS = ['reserve', 'charge', 'ship']
const [release] = releases
const tree = release.missing ? undefined : useReleasedTree(release)

/** The release's patterns and driver, on a pool of their own. */
async function oldProcess(target: Target) {
  const [name, client] = {
    postgresql: ['pg', async () => new (await import('pg')).default.Pool({ connectionString: target.address() })],
    mysql: ['mysql', async () => (await import('mysql2/promise')).createPool(target.address())],
    sqlite: ['sqlite', async () => new (await import('better-sqlite3')).default(target.address())],
  }[target.system] as [string, () => Promise<{ end?(): Promise<void>; close?(): void }>]
  const pool = await client()
  const driver = (await tree.import(`@txscope/${name}`))[`${name}Driver`](pool)
  const txm = createTransactionManager({ driver })
  onTestFinished(() => txm.close().then(() => (pool.end ? pool.end() : void pool.close())))
  return { txm, patterns: await tree.import('@txscope/patterns') }
}

await describeEachDatabase('two releases on one database', (target) => {
  describe.skipIf(release.missing)(release.title('beside the working tree'), () => {
    const bothProcesses = async () => [await oldProcess(target), { txm: target.manager(), patterns: current }]

    /** `charge` is external, and is what `onCharge` makes of it. */
    function define({ txm, patterns }, name, steps, calls, onCharge = () => {}) {
      const run = (step) => async () => (step === 'charge' && (await onCharge()), calls.push(step), step)
      return patterns.defineSaga(txm, {
        name,
        steps: steps.map((step) => ({ name: step, external: step === 'charge', run: run(step) })),
      })
    }

    test('the old one leaves an unfinished run of the new one alone, and replays it once it has ended', async () => {
      const [old, upgraded] = await bothProcesses()
      const [calls, entered, go] = [[], latch(), latch()]
      await define(old, 'new', STEPS, calls).migrate()
      const running = define(upgraded, 'new', STEPS, calls, () => (entered.open(), go.opened)).run('a', null)
      await entered.opened
      const error = { name: 'StoredFormatError', message: expect.stringContaining('Upgrade txscope') }
      for (const steps of [['reserve', 'ship'], STEPS]) {
        const saga = define(old, 'new', steps, calls)
        expect(await saga.recover()).toMatchObject({ completed: [], compensated: [], unfinished: [{ id: 'a', error }] })
        await expect(saga.run('a', null)).rejects.toMatchObject(error)
      }
      // Its patterns run on today's core here. Its own core refuses the run in the same way.
      const { decodeValue } = await import(join(tree.folder, 'packages/core/src/storage/stored-value.ts'))
      const [progress] = await target.column(`select progress from txscope_sagas where name = 'new'`)
      expect(() => decodeValue(String(progress))).toThrow('Upgrade txscope')
      go.open()
      expect(await running).toEqual(await define(old, 'new', STEPS, calls).run('a', null))
      expect(calls).toEqual(STEPS)
    })

    test('the new one finishes a run of the old one, which can follow it', async () => {
      const [old, upgraded] = await bothProcesses()
      const [calls, entered, go] = [[], latch(), latch()]
      await define(upgraded, 'old', STEPS, calls).migrate()
      const running = define(old, 'old', STEPS, calls, () => (entered.open(), go.opened)).run('a', null)
      await entered.opened
      expect(await define(upgraded, 'old', STEPS, calls).recover()).toMatchObject({ completed: ['a'] })
      go.open()
      expect(Object.keys(await running)).toEqual(STEPS)
      expect(calls).toEqual([...STEPS, 'charge'])
    })

    test('their writers and relays share one outbox, and keep the order of each key', async () => {
      const processes = await bothProcesses()
      const outboxes = processes.map(({ txm, patterns }) => patterns.createOutbox(txm))
      for (const outbox of outboxes) await outbox.migrate()
      const sent = range(4).map(() => [])
      for (const outbox of outboxes)
        stopLater(outbox.relay({ pollMs: 20, publish: ({ key, payload }) => sent[key].push(payload) }))
      for (const n of range(20)) {
        await processes[n % 2].txm.run(() =>
          Promise.all(range(4).map((key) => outboxes[n % 2].add({ topic: 't', key: `${key}`, payload: n }))),
        )
      }
      await until(async () => (await target.count('txscope_outbox')) === 0)
      expect(sent).toEqual(range(4).map(() => range(20)))
    })
  })
})

import { defineSaga } from '@txscope/patterns'
import { beforeEach, expect, test } from 'vitest'
import { latch } from '#support/latch'
import { describeEachDatabase } from './targets.js'

const ORIGINAL = ['reserve', 'charge', 'ship']
const CHANGES: [string, string[], RegExp][] = [
  ['lacks the step in doubt', ['reserve', 'ship'], /step "charge" in place 2, .* step "ship"/],
  ['lacks a later step', ['reserve', 'charge'], /step "ship" in place 3, .* none/],
  ['lacks an earlier step', ['charge', 'ship'], /step "reserve" in place 1/],
  ['has a step in between', ['reserve', 'check', 'charge', 'ship'], /step "charge" in place 2, .* step "check"/],
  ['has a step at the end', [...ORIGINAL, 'notify'], /no step in place 4, .* step "notify"/],
  ['has renamed a step', ['reserve', 'pay', 'ship'], /step "charge" in place 2, .* step "pay"/],
  ['has reordered its steps', ['reserve', 'ship', 'charge'], /step "charge" in place 2, .* step "ship"/],
  ['has made a step local', ['reserve', 'local charge', 'ship'], /external step "charge" .* local step "charge"/],
]

await describeEachDatabase('a saga', (target) => {
  let calls
  /** Each call is noted, after `before` has had its say. */
  function define(names, before: (call: string) => unknown = () => {}) {
    const act = (call) => async () => void (await before(call), calls.push(call))
    const steps = names.map((label) => {
      const name = label.replace('local ', '')
      return { name, external: label === 'charge', run: act(name), compensate: act(`undo ${name}`) }
    })
    return defineSaga(target.manager({ poolSize: 2 }), { name: 'checkout', steps })
  }
  const stored = () =>
    Promise.all(
      ['revision', 'progress', 'last_error'].map((name) => target.column(`select ${name} from txscope_sagas`)),
    )

  async function expectLeftAloneByEachChange(ending) {
    const before = await stored()
    calls = []
    for (const [change, names, reason] of CHANGES) {
      const saga = define(names)
      const error = { ...ending, message: expect.stringMatching(reason) }
      expect(await saga.recover(), change).toMatchObject({
        completed: [],
        compensated: [],
        unfinished: [{ id: 'a', error }],
      })
      await expect(saga.run('a', null), change).rejects.toMatchObject(error)
    }
    expect(calls).toEqual([])
    expect(await stored()).toEqual(before)
  }

  beforeEach(async () => {
    calls = []
    await define(ORIGINAL).migrate()
    await target.exec('delete from txscope_sagas')
  })

  test('that died in a step is left alone by any other list of steps, and finished by its own', async () => {
    const entered = latch()
    void define(ORIGINAL, (call) => call === 'charge' && (entered.open(), new Promise(() => {}))).run('a', null)
    await entered.opened
    await expectLeftAloneByEachChange({ name: 'SagaInterruptedError' })
    expect(await define(ORIGINAL).recover()).toMatchObject({ completed: ['a'] })
    expect(calls).toEqual(['charge', 'ship'])
    expect(Object.keys(await define(['reserve', 'ship']).run('a', null))).toEqual(ORIGINAL)
  })

  test('that is being undone is left alone by any other list of steps, and undone by its own', async () => {
    const failing = define(ORIGINAL, (call) => /ship|undo charge/.test(call) && Promise.reject(new Error('no')))
    await expect(failing.run('a', null)).rejects.toMatchObject({ compensated: false })
    await expectLeftAloneByEachChange({ name: 'SagaFailedError', compensated: false })
    expect(await define(ORIGINAL).recover()).toMatchObject({ compensated: ['a'] })
    expect(calls).toEqual(['undo charge', 'undo reserve'])
  })

  test('that an earlier release began is finished, with a result deeper than may be stored today', async () => {
    const deep = '['.repeat(1_050) + ']'.repeat(1_050)
    await target.exec(`insert into txscope_sagas (name, id, state, revision, input, progress, updated_at_ms)
      values ('checkout', 'a', 'running', 1, 'null', '{"standing":["reserve"],"results":{"reserve":${deep}}}', 0)`)
    await expect(define(['charge', 'ship']).run('a', null)).rejects.toThrow(/step "reserve".*old definition/)
    expect(JSON.stringify((await define(ORIGINAL).run('a', null)).reserve)).toBe(deep)
    expect(calls).toEqual(['charge', 'ship'])
  })

  test('keeps the deepest result that may be stored, under any step name', async () => {
    const deep = JSON.parse('['.repeat(1_000) + ']'.repeat(1_000))
    const steps = ['__proto__', 'v', '$', 'last'].map((name) => ({
      name,
      external: true as const,
      run: () => [name, deep[0]],
    }))
    const run = () => defineSaga(target.manager(), { name: 'deep', steps }).run('a', null)
    const expected = JSON.stringify(Object.fromEntries(steps.map(({ name, run }) => [name, run()])))
    expect([JSON.stringify(await run()), JSON.stringify(await run())]).toEqual([expected, expected])
  })
})

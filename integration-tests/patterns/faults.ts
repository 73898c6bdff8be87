import type { SagaDefinition } from '@txscope/patterns'
import type { Driver } from 'txscope/driver'

export type Moment = `${'before' | 'after'} ${'statement' | 'commit' | 'prepare' | 'finish'}`

/**
 * The real driver, with `at` awaited before and after each thing that its connections do. If `at` gives `'lose'`, the
 * connection is closed there and no answer comes, as when the network fails.
 */
export function tripwire<Pool>(driver: Driver<Pool>, at: (moment: Moment, sql: string) => unknown): Driver<Pool> {
  const connect: Driver['connect'] = async (onLost) => {
    const real = await driver.connect(onLost)
    let isReleased = false
    const release = (destroy: boolean) => void (isReleased || ((isReleased = true), real.release(destroy)))
    const lost = (what) => {
      const cause = new Error('the connection was lost')
      release(true)
      if (what === 'commit' || what === 'prepare') return { status: 'unknown', cause } as const
      throw cause
    }
    const watch =
      (what, action) =>
      async (...args) => {
        const sql = args[0]?.sql ?? ''
        if ((await at(`before ${what}` as Moment, sql)) === 'lose') return lost(what)
        const result = await action(...args)
        return (await at(`after ${what}` as Moment, sql)) === 'lose' ? lost(what) : result
      }
    return {
      get state() {
        return real.state
      },
      native: real.native,
      begin: (options) => real.begin(options),
      execute: watch('statement', (statement) => real.execute(statement)),
      commit: watch('commit', () => real.commit()),
      rollback: () => real.rollback(),
      cancel: () => real.cancel(),
      release,
      twoPhase: real.twoPhase && {
        prepare: watch('prepare', () => real.twoPhase.prepare()),
        finish: watch('finish', (id, decision) => real.twoPhase.finish(id, decision)),
        list: () => real.twoPhase.list(),
      },
    }
  }
  return { ...driver, connect }
}

/** The same saga, with `at` awaited before and after each step and compensation. */
export function around<Input>(
  saga: SagaDefinition<Input>,
  at: (point: string, id: string) => unknown,
): SagaDefinition<Input> {
  const watch = (what, action) =>
    action &&
    (async (context, tx) => {
      await at(`before ${what}`, context.id)
      const result = await action(context, tx)
      await at(`after ${what}`, context.id)
      return result
    })
  const steps = saga.steps.map((step) => ({
    ...step,
    run: watch(step.name, step.run),
    compensate: watch(`undo ${step.name}`, step.compensate),
  }))
  return { ...saga, steps }
}

import { createCoordinator } from '@txscope/patterns'
import { createTransactionManager, type Transaction } from 'txscope'
import type { Driver } from 'txscope/driver'
import { tripwire, type Moment } from './faults.js'

const UNDECIDED = [
  'a after update',
  'b after update',
  'log before propose',
  'log after propose',
  'a before prepare',
  'a after prepare',
  'b before prepare',
  'b after prepare',
  'log before commit',
] as const

/** From the first of these on, the transfer must commit. */
export const DECIDED = [
  'log after commit',
  'a before finish',
  'a after finish',
  'b before finish',
  'b after finish',
  'log before forget',
] as const

/** The steps of one transfer from `a` to `b`. */
export const STEPS = [...UNDECIDED, ...DECIDED]

const STATEMENTS = {
  update: /^update accounts/,
  propose: /^INSERT INTO txscope_decisions/,
  forget: /^DELETE FROM txscope_decisions/,
}

export async function transfer({ a, b }: Record<'a' | 'b', Transaction>, account: number): Promise<void> {
  await a.query(`update accounts set balance = balance - 10 where id = ${account}`)
  await b.query(`update accounts set balance = balance + 10 where id = ${account}`)
}

/** One transfer, which awaits `reached` the first time that it comes to `step`. `reached` may give `'lose'`. */
export function transferWatching(
  drivers: Record<'log' | 'a' | 'b', Driver>,
  account: number,
  step: (typeof STEPS)[number],
  reached: () => unknown,
  onError: (error: unknown, participant?: string) => unknown = () => {},
): Promise<void> {
  let isPast = false
  const [log, a, b] = (['log', 'a', 'b'] as const).map((where) => {
    const watch = (moment: Moment, sql: string) => {
      const statement = Object.keys(STATEMENTS).find((name) => STATEMENTS[name].test(sql))
      if (isPast || step !== `${where} ${moment.replace('statement', statement)}`) return
      isPast = true
      return reached()
    }
    return createTransactionManager({ driver: tripwire(drivers[where], watch) })
  })
  const coordinator = createCoordinator({ log, participants: { a, b }, onError })
  return coordinator.run({ retry: { maxAttempts: 2 } }, (both) => transfer(both, account))
}

import pg from 'pg'
import { Child } from '../child.js'
import { figure, table } from '../report/format.js'
import { resetLedger } from '../books/ledger.js'
import { KEYS, type Growth } from './measures.js'

/** A table of the costs that must not grow faster than the work. `scale` shrinks all the sizes. */
export async function measureGrowth(url: string, scale = 1, of: 'work' | 'nesting' = 'work'): Promise<string> {
  await prepareAccounts(url, KEYS * scale)
  const child = new Child(new URL('measurer.ts', import.meta.url), { url, scale, of }, ['--expose-gc'])
  const results = await child.ask<Growth[]>().finally(() => child.stop())
  return table([
    ['Measure', 'Small', 'Large', 'Ratio'],
    ...results.map(({ what, small, large }) => [what, figure(small), figure(large), `${figure(large / small)}×`]),
  ])
}

export async function prepareAccounts(url: string, count: number): Promise<void> {
  const admin = new pg.Client(url)
  await admin.connect()
  await resetLedger(admin, count).finally(() => admin.end())
}

import { Child } from '../child.js'
import { figure, table } from '../report/format.js'
import { prepareAccounts } from './measure-growth.js'

const KINDS = [
  'the pool',
  'the pool, each with a lock of its own',
  'one lock',
  'the pool, until they time out',
] as const
const HEAP_MIB = 256

export type WaitKind = (typeof KINDS)[number]

/** The heap while they all wait, or once they have all timed out. */
export interface Waited {
  readonly heap: number
  readonly bytesEach: number
}

/** A table of what waiting scopes hold. Each crowd has a process of its own, which dies if they do not fit. */
export async function measureWaiting(url: string, count = 50_000): Promise<string> {
  await prepareAccounts(url, count)
  const rows = [[`${figure(count)} scopes in a heap of ${HEAP_MIB} MiB wait for`, 'MiB of heap', 'Bytes for each']]
  for (const kind of KINDS) {
    const flags = ['--expose-gc', `--max-old-space-size=${HEAP_MIB}`]
    const child = new Child(new URL('waiter.ts', import.meta.url), { url, count, kind }, flags)
    const { heap, bytesEach } = await child.ask<Waited>().finally(() => child.stop())
    rows.push([kind, figure(heap), figure(bytesEach)])
  }
  return table(rows)
}

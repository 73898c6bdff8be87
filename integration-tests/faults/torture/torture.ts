import { randomBytes } from 'node:crypto'
import type { PostgresServer } from '@txscope/local-servers'
import { createDatabase } from '#support/server-admin'
import { openBank, type Bank, type Report } from './bank.js'
import { CommitCutter } from './commit-cutter.js'
import { Dice } from './dice.js'
import type { Flaw } from './flaws.js'

/** An immediate stop loses the server's memory but not the system's, so `fsync` would change only the speed. */
export const SERVER_SETTINGS = { fsync: 'off', deadlock_timeout: '20ms' }

interface Victims {
  readonly server: PostgresServer
  readonly relay: CommitCutter
  readonly bank: Bank
  readonly dice: Dice
}

const FAULTS = {
  async 'backend terminations'({ server, dice }) {
    const terminate = `select pg_terminate_backend(pid) from
      (select pid from pg_stat_activity where application_name = 'teller' order by state_change desc limit $1) as latest`
    for (const limit = 1 + dice.below(4); (await server.query(terminate, [limit])).length === 0;);
  },
  async 'server crashes'({ server }) {
    await server.stop('immediate')
    await server.start()
  },
  'teller kills': ({ bank }) => bank.killTeller(),
  'cuts at COMMIT'(victims) {
    const when = victims.dice.pick(['before', 'after'] as const)
    const company = victims.dice.pick(['alone', 'behind writes'] as const)
    return untilStruck(victims, () => victims.relay.cutCommit(company, when))
  },
  'cuts at any flight'(victims) {
    const cut = victims.dice.pick(['cutBefore', 'cutAfter'] as const)
    const flight = 1 + victims.dice.below(20)
    return untilStruck(victims, () => victims.relay[cut](flight))
  },
  'cuts of a whole pool': async ({ relay }) => relay.cut(),
} satisfies Record<string, (victims: Victims) => Promise<void>>

export type Fault = keyof typeof FAULTS

export interface TortureOptions {
  /** It decides each order and the sequence of faults. How they interleave is up to the machine. */
  readonly seed: number
  readonly tellers: number
  /** How many transfers must commit, at least. The faults are spread evenly among them. */
  readonly transfers: number
  readonly faults: Partial<Record<Fault, number>>
  readonly flaw?: Flaw
  /** Ends the run early. The books are checked all the same. */
  readonly signal?: AbortSignal
  readonly onProgress?: (committed: number, faults: number) => void
}

/** Has tellers move money on a new database of `server` while the faults strike, and then checks the books. */
export async function torture(server: PostgresServer, options: TortureOptions): Promise<Report> {
  const { seed, tellers, transfers, faults, flaw, signal, onProgress } = options
  const url = await createDatabase(server.url, `bank_${randomBytes(4).toString('hex')}`)
  const relay = await CommitCutter.start(url)
  // The relay costs as much as a teller does, so only one is behind it.
  const tellerUrls = [relay.url, ...Array<string>(tellers - 1).fill(url)]
  const bank = await openBank({ url, tellerUrls, seed, flaw })
  try {
    const dice = new Dice(seed, 'faults')
    const deck = dice.deck(faults)
    const gap = Math.ceil(transfers / (deck.length + 1))
    const struck: Partial<Record<Fault, number>> = {}
    for (const [index, fault] of deck.entries()) {
      if (signal?.aborted) break
      await bank.untilCommitted(gap)
      await FAULTS[fault]({ server, relay, bank, dice })
      struck[fault] = (struck[fault] ?? 0) + 1
      onProgress?.(bank.committed, index + 1)
    }
    await bank.untilCommitted(gap)
    const { violations, counts } = await bank.audit()
    return { violations, counts: { ...struck, ...counts } }
  } finally {
    await bank.close()
    await relay.close()
  }
}

/** A cut that waits for a flight's answer misses if there is none, as for a cancel request. It is then planned anew. */
async function untilStruck({ relay, bank }: Victims, plan: () => Promise<void>): Promise<void> {
  for (let struck = false; !struck;) {
    relay.resetFlights()
    struck = await Promise.race([plan().then(() => true), bank.untilCommitted(50).then(() => false)])
  }
}

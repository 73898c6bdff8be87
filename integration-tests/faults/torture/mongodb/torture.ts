import { hireTellers, type Bank, type Report } from '../bank.js'
import { Dice } from '../dice.js'
import type { TortureOptions } from '../torture.js'
import { readBooks } from './books.js'
import type { Cut } from './cut-commits.js'
import type { Deployment } from './deployments.js'

export interface MongodbTortureOptions extends Omit<TortureOptions, 'faults'> {
  /** The deployment's own faults, and those that strike a teller. */
  readonly faults: Readonly<Record<string, number>>
}

const BRANCH = { teller: new URL('teller.ts', import.meta.url), readBooks }

/** So that each fault meets tellers that are at work again. */
const MIN_GAP = 20

function tellerFaults(bank: Bank): Deployment['faults'] {
  return {
    'teller kills': () => bank.killTeller(),
    'cuts at commit'(dice) {
      const cut: Cut = { when: dice.pick(['before', 'after'] as const), times: dice.pick([1, 2, 2, 3]) }
      return bank.instruct(JSON.stringify(cut), 'commits cut')
    },
  }
}

/** Has tellers move money on a new deployment while the faults strike, and then checks the books. */
export async function tortureMongodb(deployment: Deployment, options: MongodbTortureOptions): Promise<Report> {
  const { seed, tellers, transfers, faults, flaw, signal, onProgress } = options
  const { url } = deployment
  const bank = await hireTellers({ url, tellerUrls: Array<string>(tellers).fill(url), seed, flaw }, BRANCH)
  try {
    const strikes = { ...deployment.faults, ...tellerFaults(bank) }
    const dice = new Dice(seed, 'faults')
    const deck = dice.deck(faults)
    const struck: Record<string, number> = {}
    // A fault here takes seconds, so what commits meanwhile counts towards the next gap.
    const untilShare = (share: number): Promise<void> =>
      bank.untilCommitted(Math.max(MIN_GAP, Math.ceil(share * transfers) - bank.committed))
    for (const [index, fault] of deck.entries()) {
      if (signal?.aborted) break
      await untilShare((index + 1) / (deck.length + 1))
      await strikes[fault]!(dice)
      struck[fault] = (struck[fault] ?? 0) + 1
      onProgress?.(bank.committed, index + 1)
    }
    await untilShare(signal?.aborted ? 0 : 1)
    const { violations, counts } = await bank.audit()
    return { violations, counts: { ...struck, ...counts } }
  } finally {
    await bank.close()
  }
}

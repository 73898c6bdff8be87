import { randomInt } from 'node:crypto'
import { ACCOUNTS, type Bank, type Transfer } from './bank.js'

/** No transfer starts after this long, so that a slow or distant server does not keep the reader waiting. */
const SHIFT_MS = 7_000

/** One way to make a transfer. */
export interface Teller {
  name: string
  counts: { deadlocks: number; retries: number }
  transfer(transfer: Transfer): Promise<void>
}

export interface Shift {
  bank: Bank
  teller: Teller
  transfers: Transfer[]
  atOnce: number
  signal?: AbortSignal
  onProgress?(finished: number, isLast: boolean): void
}

export interface ShiftResult {
  name: string
  done: number
  failures: unknown[]
  notStarted: number
  gainedCents: number
  wrongBalances: number
  /** Whether the ledger holds each transfer that was reported done once, and no other. */
  isLedgerRight: boolean
  deadlocks: number
  retries: number
  perSecond: number
}

export function planTransfers(count: number): Transfer[] {
  return Array.from({ length: count }, (_, id) => {
    const source = randomInt(ACCOUNTS)
    const target = (source + randomInt(1, ACCOUNTS)) % ACCOUNTS
    return { id, source: source + 1, target: target + 1, cents: randomInt(1, 10_000) }
  })
}

/** Has the teller make the transfers, several at once, and then audits the books. */
export async function runShift({ bank, teller, transfers, atOnce, signal, onProgress }: Shift): Promise<ShiftResult> {
  signal?.throwIfAborted()
  const waiting = [...transfers]
  const done: number[] = []
  const failures: unknown[] = []
  const start = performance.now()
  const serve = async (): Promise<void> => {
    while (waiting.length > 0 && !signal?.aborted && performance.now() - start < SHIFT_MS) {
      const transfer = waiting.shift()!
      await teller.transfer(transfer).then(
        () => done.push(transfer.id),
        (error) => failures.push(error),
      )
      if (!signal?.aborted) onProgress?.(done.length + failures.length, false)
    }
  }
  await Promise.all(Array.from({ length: atOnce }, serve))
  const seconds = (performance.now() - start) / 1000
  signal?.throwIfAborted()
  onProgress?.(done.length + failures.length, true)

  const { recorded, gainedCents, wrongBalances } = await bank.audit()
  return {
    name: teller.name,
    done: done.length,
    failures,
    notStarted: waiting.length,
    gainedCents,
    wrongBalances,
    isLedgerRight: String(recorded.toSorted()) === String(done.toSorted()),
    ...teller.counts,
    perSecond: done.length / seconds,
  }
}

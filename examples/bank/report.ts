import type { ShiftResult } from './shift.js'

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD', signDisplay: 'exceptZero' })

export function formatTable(results: ShiftResult[]): string {
  const row = (label: string, cell: (result: ShiftResult) => string | number): string =>
    label.padEnd(24) + results.map((result) => String(cell(result)).padStart(12)).join('')
  return [
    row('', ({ name }) => name),
    row('Transfers done', ({ done }) => done),
    row('Transfers failed', ({ failures }) => failures.length),
    ...(results.some(({ notStarted }) => notStarted > 0) ? [row('Not started in time', (r) => r.notStarted)] : []),
    row('Money gained or lost', ({ gainedCents }) => dollars.format(gainedCents / 100)),
    row('Wrong balances', ({ wrongBalances }) => wrongBalances),
    row('Deadlocks', ({ deadlocks }) => deadlocks),
    row('Retries', ({ retries }) => retries),
    row('Transfers a second', ({ perSecond }) => Math.round(perSecond)),
  ].join('\n')
}

/** Whether the shift lost neither a cent nor a transfer, and a sentence that says so. */
export function verdict(result: ShiftResult): { isSound: boolean; text: string } {
  const { name, failures, gainedCents, wrongBalances, isLedgerRight } = result
  const faults = [
    failures.length > 0 && `${failures.length} transfers failed, the first with: ${String(failures[0])}`,
    gainedCents !== 0 && `the total is off by ${dollars.format(gainedCents / 100)}`,
    wrongBalances > 0 && `${wrongBalances} balances disagree with the ledger`,
    !isLedgerRight && 'the ledger does not match the transfers that were reported done',
  ].filter(Boolean)
  return faults.length === 0
    ? { isSound: true, text: `${name} lost no cent and no transfer: every balance agrees with the ledger.` }
    : { isSound: false, text: `${name} FAILED: ${faults.join('; ')}.` }
}

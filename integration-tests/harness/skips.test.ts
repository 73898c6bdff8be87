import { expect, test } from 'vitest'
import { awaitingNewerNode, skippedInSilence } from '#support/passes/skips'

const ran = (...titles: string[]) => ({ file: 'a.test.ts', titles, ran: true })
const skipped = (...titles: string[]) => ({ file: 'a.test.ts', titles, ran: false })

test('CI finds a test that no pass ran and that gave no reason', () => {
  expect(skippedInSilence([skipped('locks', 'wait'), skipped('locks', 'wait')])).toEqual(['a.test.ts: locks wait'])
})

test.for([
  ['a later pass ran it', ran('on SQLite', 'wait')],
  ['it ran on another database', ran('on MySQL', 'wait')],
  ['it gave a reason', { ...skipped('on SQLite', 'wait'), note: 'One writer.' }],
  ["its suite's title gave one", skipped('on SQLite [skipped: No history.]', 'wait')],
] as const)('a skipped test is accepted if %s', ([, other]) => {
  expect(skippedInSilence([skipped('on SQLite', 'wait'), other])).toEqual([])
})

test('a suite that needs a newer Node must run there, whichever other library has run its tests', () => {
  const first = [ran('turns (old)', 'wait'), skipped('turns (new) [skipped: its tests need Node 22.16]', 'wait')]
  expect(awaitingNewerNode(first)).toEqual([{ file: 'a.test.ts', name: 'turns (new)' }])
  expect(skippedInSilence(first)).toEqual(['a.test.ts: turns (new)'])
  expect(skippedInSilence([...first, ran('turns (new)', 'wait')])).toEqual([])
  const second = [ran('turns (new)', 'wait'), skipped('turns (new)', 'close')]
  expect(skippedInSilence([...first, ...second])).toEqual(['a.test.ts: turns (new) close'])
})

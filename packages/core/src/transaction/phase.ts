/**
 * Where an attempt stands.
 *
 * - `waiting`: for admission. It has nothing.
 * - `preparing`: it claims its key and takes its declared locks. A replay never leaves this for `running`.
 * - `running`: its function, and then its `beforeCommit` hooks.
 * - `committing`, `rolling-back`: it takes no statement, and is ending its transaction.
 * - `settled`: the outcome is known and the connection is back. After-hooks run.
 * - `ended`: nothing of it is running.
 */
export type Phase = 'waiting' | 'preparing' | 'running' | 'committing' | 'rolling-back' | 'settled' | 'ended'

const NEXT: Readonly<Record<Phase, readonly Phase[]>> = {
  // An interceptor may answer, or throw, without letting the attempt start.
  waiting: ['preparing', 'rolling-back', 'ended'],
  preparing: ['running', 'committing', 'rolling-back'],
  running: ['committing', 'rolling-back'],
  committing: ['settled'],
  'rolling-back': ['settled'],
  settled: ['ended'],
  ended: [],
}

export function canFollow(phase: Phase, next: Phase): boolean {
  return NEXT[phase].includes(next)
}

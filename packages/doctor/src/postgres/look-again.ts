import { setTimeout } from 'node:timers/promises'
import { NOTICEABLE_MS } from '../replicas/lag.js'

const PAUSE_MS = 100

/**
 * Reads until `isSettled`, for up to a second. One look cannot tell lag from a record that is on its way: after an idle
 * hour, both show a standby whose last transaction is an hour old.
 */
export async function lookAgain<State>(
  first: State,
  read: () => Promise<State>,
  isSettled: (state: State) => boolean,
): Promise<State> {
  let state = first
  for (let waitedMs = 0; waitedMs < NOTICEABLE_MS && !isSettled(state); waitedMs += PAUSE_MS) {
    await setTimeout(PAUSE_MS)
    state = await read()
  }
  return state
}

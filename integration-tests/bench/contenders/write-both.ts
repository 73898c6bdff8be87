import type { Tuning } from './contender.js'

type Write = () => PromiseLike<unknown>

/** Sends two writes one by one, or together if the contender is tuned so. */
export async function writeBoth({ writes }: Tuning, first: Write, second: Write): Promise<void> {
  if (writes === 'together') {
    await Promise.all([first(), second()])
  } else {
    await first()
    await second()
  }
}

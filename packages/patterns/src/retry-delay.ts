const FIRST_MS = 100
const LONGEST_MS = 30_000

/** How long a message or row rests after its nth failure. The jitter parts those that failed together. */
export function retryDelayMs(failures: number): number {
  return Math.ceil(Math.min(FIRST_MS * 2 ** (failures - 1), LONGEST_MS) * (1 - Math.random() / 4))
}

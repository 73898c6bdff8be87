import { onTestFinished, vi } from 'vitest'

/** Waits for what another process or a background loop brings about. The limit is for a hang. */
export async function until(isSo: () => unknown, timeout = 50_000, interval = 20): Promise<void> {
  await vi.waitUntil(isSo, { timeout, interval })
}

/** Stops a relay or worker when the test ends, before the check for leaks. */
export function stopLater<Running extends { stop(): Promise<void> }>(running: Running): Running {
  onTestFinished(() => running.stop())
  return running
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}

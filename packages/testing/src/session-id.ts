import type { Connection } from 'txscope/driver'

/** The server's number for a connection of pg or mysql2. */
export function sessionIdOf({ native }: Connection): number {
  const { processID, threadId } = native as { processID?: number; threadId?: number }
  return Number(processID ?? threadId)
}

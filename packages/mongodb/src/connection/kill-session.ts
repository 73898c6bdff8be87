import type { ClientSession, MongoClient } from 'mongodb'
import { backoffMs, sleep, type Backoff } from 'txscope/driver'
import { classify } from '../classify.js'

const BACKOFF: Backoff = { baseDelayMs: 20, maxDelayMs: 500 }
const MAX_TRIES = 5

/**
 * Stops the session's operation and frees its locks. `abortTransaction` would wait behind that operation, and must not
 * follow a commit; this leaves a commit that has been decided alone. Never rejects: if the request does not get through,
 * the server ends the transaction at its own time limit.
 */
export async function killSession(client: MongoClient, session: ClientSession): Promise<void> {
  // The request may strike late, so the client must not hand this session's id to anybody else.
  session.serverSession.isDirty = true
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    try {
      await client.db('admin').command({ killSessions: [session.id] }, { readPreference: 'primary' })
      return
    } catch (error) {
      // The network error that led here makes the client drop its other connections, this request's among them.
      if (classify(error) !== 'connection') return
    }
    await sleep(backoffMs(tries, BACKOFF))
  }
}

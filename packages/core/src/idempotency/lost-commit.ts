import { randomUUID } from 'node:crypto'
import type { Connection, KeyRecord, Outcome, Send } from '../port/index.js'
import type { Call } from '../scope/call.js'
import { LATE } from '../scope/deadline.js'

const FIRST_PAUSE_MS = 10
const MAX_PAUSE_MS = 500

/**
 * Finds out what became of a transaction that wrote `witness` and whose COMMIT went unanswered. It keeps asking, also
 * across a restart or failover, until the deadline and its grace have passed. Never rejects.
 */
export async function resolveLostCommit(call: Call, witness: KeyRecord, cause: unknown): Promise<Outcome> {
  const { deadline, options } = call
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(pauseMs * 2, MAX_PAUSE_MS)) {
    const probe = new Probe(call)
    const committed = await deadline.within(options.commitGraceMs, probe.ask(witness))
    probe.stop()
    if (committed === LATE) break
    if (committed !== undefined) return committed ? { status: 'committed' } : { status: 'rolled-back', cause }

    let timer: NodeJS.Timeout | undefined
    const pause = new Promise((resolve) => (timer = setTimeout(resolve, pauseMs * (1 + Math.random()))))
    const paused = await deadline.within(options.commitGraceMs, pause)
    clearTimeout(timer)
    if (paused === LATE) break
  }
  return { status: 'unknown', cause }
}

/** One question, on a connection of its own. */
class Probe {
  readonly #call: Call
  #connection: Connection | undefined
  #isStopped = false
  #isAsking = false

  constructor(call: Call) {
    this.#call = call
  }

  /** Whether the witness's transaction committed; `undefined` if this try could not tell. */
  async ask(witness: KeyRecord): Promise<boolean | undefined> {
    const { engine, options, ancestors } = this.#call
    try {
      const connection = await engine.connections.take(undefined, ancestors, () => {})
      this.#connection = connection
      if (this.#isStopped) return undefined
      this.#isAsking = true
      // The settings may decide which table, and as which role.
      connection.begin({ isolation: 'read committed', settings: options.begin.settings })
      // Inserting the key again waits for the first transaction to end, which reading it would not.
      const { keys } = engine.driver
      const send: Send = (statement) => connection.execute(statement)
      const own = { ...witness, token: randomUUID() }
      const { token } = await keys.claim(own, send)
      // Where it waits on one node only, the first transaction may still be open. Committing that key first undoes it.
      const mustFence = token === own.token && keys.withdraw !== undefined
      if (mustFence) await keys.withdraw?.(own, send)
      this.#isAsking = false
      if (this.#isStopped) return undefined
      // The row may be visible while no standby has it. Only a commit that writes it shows that it will last.
      if (token === witness.token) return (await connection.commit()).status === 'committed' ? true : undefined
      if (mustFence) return (await connection.commit()).status === 'committed' ? false : undefined
      await connection.rollback().catch(() => {})
      return false
    } catch {
      return undefined
    } finally {
      this.#isAsking = false
      this.#release(false)
    }
  }

  stop(): void {
    this.#isStopped = true
    if (this.#isAsking) void this.#connection?.cancel().catch(() => {})
    this.#release(true)
  }

  /** The driver destroys a connection that is not idle, whatever it is told. */
  #release(destroy: boolean): void {
    this.#connection?.release(destroy)
    this.#connection = undefined
  }
}

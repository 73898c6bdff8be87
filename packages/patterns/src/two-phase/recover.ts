import type { Database } from './database.js'
import type { DecisionLog } from './decision-log.js'
import { decisionIdIn, globalIdOf } from './global-id.js'
import { participantIdOf, type Participant } from './participant.js'
import { retryBriefly } from './retry-briefly.js'

/** What {@link Coordinator.recover} did. */
export interface CoordinatorRecovery {
  /** How many prepared transactions it committed. */
  committed: number
  /** How many it rolled back. */
  rolledBack: number
  /** What kept it from looking at a participant, or from finishing one of its transactions. Call it again later. */
  readonly unfinished: { readonly participant: string; readonly error: unknown }[]
}

/** Gives each of the log's prepared transactions the end that the log has for it, and then tidies the log. */
export async function recover(log: DecisionLog, participants: readonly Participant[]): Promise<CoordinatorRecovery> {
  const recovery: CoordinatorRecovery = { committed: 0, rolledBack: 0, unfinished: [] }
  const logIdentity = await log.database.identity()
  // Read the log before asking the participants. All of them had prepared these transactions by then, so a participant
  // that no longer lists one has finished it.
  const committed = await log.committed()
  const visited = new Set<string>()
  const stillPrepared = new Set<string>()

  async function carryOut(database: Database, globalId: string, id: string): Promise<void> {
    const decision = await log.lookUp(id)
    if (await database.finish(globalId, decision)) recovery[decision === 'commit' ? 'committed' : 'rolledBack']++
  }

  async function recoverAt(participant: Participant): Promise<void> {
    const { name, database } = participant
    const participantId = await participantIdOf(participant)
    const keep = (id: string, error: unknown): void => {
      stillPrepared.add(id)
      recovery.unfinished.push({ participant: name, error })
    }
    const prepared = new Set(await database.prepared())
    for (const globalId of prepared) {
      const id = decisionIdIn(globalId, logIdentity)
      if (id !== undefined) await carryOut(database, globalId, id).catch((error) => keep(id, error))
    }
    for (const [id, participantIds] of committed) {
      if (!participantIds.includes(participantId)) continue
      const globalId = globalIdOf(logIdentity, id, participantIds.indexOf(participantId))
      if (!prepared.has(globalId)) await database.confirmEnded(globalId).catch((error) => keep(id, error))
    }
    visited.add(participantId)
  }

  await Promise.all(
    participants.map((participant) =>
      recoverAt(participant).catch((error: unknown) =>
        recovery.unfinished.push({ participant: participant.name, error }),
      ),
    ),
  )
  for (const [id, participantIds] of committed) {
    if (stillPrepared.has(id) || !participantIds.every((participantId) => visited.has(participantId))) continue
    await retryBriefly(() => log.database.withConnection((connection) => log.forget(connection, id)))
  }
  return recovery
}

import { randomBytes } from 'node:crypto'

const GLOBAL_ID = /^txscope:([0-9a-f]{16}):([0-9a-f]{32}):\d+$/

/** The id of one attempt across all participants, and of its row in the log. */
export function newDecisionId(): string {
  return randomBytes(16).toString('hex')
}

/** The name of one participant's prepared transaction. It says which log has the last word on it. */
export function globalIdOf(log: string, decisionId: string, position: number): string {
  return `txscope:${log}:${decisionId}:${position}`
}

/** `undefined` for a prepared transaction that is not this log's. */
export function decisionIdIn(globalId: string, log: string): string | undefined {
  const [, owner, decisionId] = GLOBAL_ID.exec(globalId) ?? []
  return owner === log ? decisionId : undefined
}

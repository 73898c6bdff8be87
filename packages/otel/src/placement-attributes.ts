import type { Attributes } from '@opentelemetry/api'
import type { AttemptInfo } from 'txscope/driver'

/** Where an attempt ran. Empty if the manager has no replicas, or the attempt took no connection. */
export function placementAttributes({ server, replicaIndex }: AttemptInfo['placement'] = {}): Attributes {
  return {
    ...(server && { 'txscope.server': server }),
    ...(replicaIndex !== undefined && { 'txscope.replica.index': replicaIndex }),
  }
}

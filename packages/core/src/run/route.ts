import type { ConnectionRequest } from '../connection/connection-request.js'
import type { Primary } from '../connection/primary.js'
import type { Connection, Placement } from '../port/index.js'
import type { Replicas } from '../replicas/replicas.js'
import type { Scope } from '../transaction/scope.js'
import type { Call } from './call.js'

export interface RouteParts {
  readonly primary: Primary
  /** `undefined` if the manager has none. */
  readonly replicas: Replicas | undefined
}

const PRIMARY: Placement = { server: 'primary' }

/** Takes an attempt's connection, from a replica if the call allows that and one can serve. */
export function route(parts: RouteParts, call: Call, root: Scope, request: ConnectionRequest): Promise<Connection> {
  const { primary, replicas } = parts
  // A retry goes to the primary: whatever made a replica fail, such as its recovery, is likely to do so again.
  const mode = call.failures === 0 && call.options.begin.isolation !== 'serializable' && call.options.replica
  const { failure } = primary.absence
  // A call that would wait for the primary joins those who do, and leaves the asking to their probe.
  if (failure && mode !== 'any' && root.conflicts.waitsOutOutages) return Promise.reject(failure.cause)
  if (!replicas) return primary.take(request, root.ancestors)

  const routing = mode
    ? replicas.take(request, root.ancestors, mode)
    : primary.take(request, root.ancestors).then((connection) => ({ connection, replica: undefined }))
  return routing.then(({ connection, replica }) => {
    root.attempt.placement = replica ? { server: 'replica', replicaIndex: replica.index } : PRIMARY
    if (call.root === root) call.replica = replica
    return connection
  })
}

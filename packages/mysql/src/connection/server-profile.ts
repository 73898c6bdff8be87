import type { Isolation } from 'txscope'
import { fingerprintSql } from './kill-query.js'
import type { Link } from './link.js'
import { learnSyntax } from './session-syntax.js'

/** What one connection has found out about its server. Behind a load balancer each may have another. */
export interface ServerProfile {
  readonly version: string
  readonly isMariadb: boolean
  readonly isGalera: boolean
  /** The variables that this server has, out of those that differ between servers and releases. */
  readonly variables: ReadonlySet<string>
  readonly isolationVariable: string
  readonly isolation: Isolation
  readonly timeZone: string
  readonly maxPacketBytes: number
  /** Tells this connection from any other with the same id. */
  readonly fingerprint: string | undefined
  /** Whether the server has this very socket for its client. A proxy makes up the id, and has a socket of its own. */
  readonly isDirect: boolean
}

const VARIABLES = [
  'version',
  'wsrep_on',
  'sql_mode',
  'transaction_isolation',
  'tx_isolation',
  'time_zone',
  'system_time_zone',
  'max_allowed_packet',
  'max_statement_time',
  'max_execution_time',
  'idle_transaction_timeout',
  'in_predicate_conversion_threshold',
  'optimizer_max_sel_arg_weight',
]

const profiles = new WeakMap<object, ServerProfile>()
const reset = new WeakSet<object>()

export function knownProfile({ native }: Link): ServerProfile | undefined {
  return profiles.get(native)
}

/** For when a statement of the user's may have changed the session. */
export function forgetProfile({ native }: Link): void {
  profiles.delete(native)
}

/** With `resetOnRelease`, a connection's first reset undoes the pool's set-up. Later resets change nothing more. */
export function forgetProfileAtFirstReset(native: object): void {
  if (!reset.has(native)) profiles.delete(native)
  reset.add(native)
}

export async function readProfile(link: Link): Promise<ServerProfile> {
  const rows = await link.read<{ Variable_name: string; Value: string }>(
    `SHOW SESSION VARIABLES WHERE Variable_name IN ('${VARIABLES.join("', '")}')`,
  )
  const [self] = await link.read<{ fingerprint: unknown }>(fingerprintSql(link.native.threadId))
  const values = new Map(rows.map((row) => [String(row.Variable_name), String(row.Value)]))
  const isolationVariable = values.has('transaction_isolation') ? 'transaction_isolation' : 'tx_isolation'
  const version = values.get('version') ?? ''
  const zone = values.get('time_zone') ?? 'SYSTEM'
  const fingerprint = self && String(self.fingerprint)
  const profile: ServerProfile = {
    version,
    isMariadb: version.includes('MariaDB'),
    isGalera: values.get('wsrep_on') === 'ON',
    variables: new Set(values.keys()),
    isolationVariable,
    isolation: isolationNamed(values.get(isolationVariable)),
    timeZone: zone === 'SYSTEM' && values.get('system_time_zone') === 'UTC' ? '+00:00' : zone,
    maxPacketBytes: Number(values.get('max_allowed_packet') ?? Infinity),
    fingerprint,
    isDirect: fingerprint?.endsWith(`:${link.native.stream.localPort}`) ?? false,
  }
  profiles.set(link.native, profile)
  learnSyntax(link, profile, values.get('sql_mode'))
  return profile
}

/** From the server's spelling, such as `REPEATABLE-READ`. */
export function isolationNamed(name: unknown): Isolation {
  return String(name).toLowerCase().replace('-', ' ') as Isolation
}

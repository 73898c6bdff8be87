import { fail, ok, warn, type Finding } from '../finding.js'

export const LAG = 'replica_lag'
export const FRESH = 'fresh_reads'

/** A healthy replica trails by milliseconds, so less than this is no lag. */
export const NOTICEABLE_MS = 1_000

export const STALE_READS = "Reads from it are stale, and replica: 'fresh' goes to the primary."

/** The finding for a replica that applies its log, but is behind. `lagMs` is `null` where the server does not know it. */
export function behind(lagMs: number | null, olderThanMs: number): typeof warn {
  return lagMs !== null && lagMs >= olderThanMs ? fail : warn
}

export function freshWorks(): Finding {
  return ok(FRESH, "This server tells its place in the log, which replica: 'fresh' needs.")
}

export function formatBytes(bytes: number): string {
  if (bytes < 10_000) return `${bytes} bytes`
  if (bytes < 10_000_000) return `${Math.round(bytes / 1_000)} kB`
  return bytes < 10_000_000_000 ? `${Math.round(bytes / 1_000_000)} MB` : `${Math.round(bytes / 1_000_000_000)} GB`
}

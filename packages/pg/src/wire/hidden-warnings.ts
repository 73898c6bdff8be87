import type { Client } from './pg-internals.js'

const HIDES_WARNINGS = /client[_-]min[_-]messages=(?:error|fatal|panic)/i
const SHOW_WARNINGS: readonly string[] = ['SET LOCAL client_min_messages = warning']

/**
 * What goes ahead of COMMIT if the pool's `options` hide warnings: a warning is the only sign that a synchronous
 * standby has not confirmed the commit.
 */
export function unhideWarnings({ connectionParameters }: Client): readonly string[] | undefined {
  const options = connectionParameters?.options
  return options && HIDES_WARNINGS.test(options) ? SHOW_WARNINGS : undefined
}

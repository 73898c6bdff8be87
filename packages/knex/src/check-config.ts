import { InvalidOptionsError } from 'txscope'
import type { KnexClient } from './internals.js'
import type { System } from './systems/system.js'

/** Knex's options for connections that it opens itself, each with what to do instead. */
const REFUSED = {
  connection: 'Put the address and credentials on the pool or database that you gave the driver.',
  connectionPool: 'The set-up brings its own.',
  pool: "Put the size on your own pool, and move afterCreate to that pool's 'connect' (pg) or 'connection' (mysql2) event.",
  searchPath: "Give your pg.Pool options: '-c search_path=app', or a scope settings: { search_path: 'app' }.",
  acquireConnectionTimeout: "Use the scope's timeoutMs, or your own pool's limit on waiting.",
}

/** Refuses a Knex that would connect past the scope, or would silently ignore an option. */
export function checkConfig({ config, driverName }: KnexClient, { client }: System): void {
  if (driverName !== client) {
    throw new InvalidOptionsError(
      `scopedKnex needs a Knex whose client is '${client}'. Pass on the options that your function is given: ` +
        '(options) => knex({ ...yours, ...options }).',
    )
  }
  for (const [name, advice] of Object.entries(REFUSED)) {
    if (config[name] === undefined) continue
    throw new InvalidOptionsError(
      `scopedKnex cannot use Knex's "${name}" option, because the manager supplies the connections. ${advice}`,
    )
  }
}

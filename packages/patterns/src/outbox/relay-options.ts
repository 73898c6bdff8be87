import { check } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, milliseconds } from '../schemas.js'
import type { ErrorHandler } from '../report.js'
import type { Message } from './message.js'

/** The options of {@link Outbox.relay}. */
export interface RelayOptions<Payload = unknown> {
  /** Resolves once the broker has the message for good. It runs outside any scope, and for many keys at once. */
  readonly publish: (message: Message<Payload>) => unknown
  /** Told of each failed publish, with its message, and of trouble with the database. Default: a process warning. */
  readonly onError?: ErrorHandler<Message<Payload>> | undefined
  /** How many messages are read at a time, up to 4 MiB. At most twice as many are being published at once. Default: 100. */
  readonly batchSize?: number | undefined
  /** How often an idle relay looks for what other processes have added. Default: 1,000. */
  readonly pollMs?: number | undefined
  /** How long the keys of a relay that has died wait for another. A live one renews its leases. Default: 10,000. */
  readonly leaseMs?: number | undefined
  /** After this long a publish counts as failed. Default: 30,000. */
  readonly publishTimeoutMs?: number | undefined
}

const schema = z.strictObject({
  publish: functionSchema<RelayOptions['publish']>(),
  onError: functionSchema<ErrorHandler<Message>>().optional(),
  batchSize: z.int().min(1).max(10_000).default(100),
  pollMs: milliseconds.default(1_000),
  leaseMs: milliseconds.default(10_000),
  publishTimeoutMs: milliseconds.default(30_000),
})

export type CheckedRelayOptions = z.output<typeof schema>

export function checkRelayOptions(options: unknown): CheckedRelayOptions {
  return check(schema, options, 'options')
}

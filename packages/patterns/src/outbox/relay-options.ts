import { check } from 'txscope/driver'
import * as z from 'zod'
import { functionSchema, milliseconds } from '../schemas.js'
import type { ErrorHandler } from '../report.js'
import type { Message } from './message.js'

/** The options of {@link Outbox.relay}. */
export interface RelayOptions<Payload = unknown> {
  /**
   * Sends one message. It must resolve only once the broker has stored the message. If it throws, the message is tried
   * again later. It runs outside any scope, and for many keys at once.
   */
  readonly publish: (message: Message<Payload>) => unknown
  /**
   * Called with the error and the message when a publish fails, and with the error alone when the database does.
   * Default: a process warning.
   */
  readonly onError?: ErrorHandler<Message<Payload>> | undefined
  /**
   * How many messages are read at a time, from 1 to 10,000, and no more than about 4 MiB of them. At most twice as many
   * are being published at once. Default: 100.
   */
  readonly batchSize?: number | undefined
  /** How often, in milliseconds, an idle relay looks for messages that other processes have added. Default: 1,000. */
  readonly pollMs?: number | undefined
  /**
   * How long, in milliseconds, a relay's messages stay reserved after it dies, before another relay takes them. A live
   * relay renews its reservations. Default: 10,000.
   */
  readonly leaseMs?: number | undefined
  /** After how many milliseconds a `publish` counts as failed, with `PublishTimeoutError`. Default: 30,000. */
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

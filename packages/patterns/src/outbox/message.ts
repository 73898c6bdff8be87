import { createHash, randomInt, randomUUID } from 'node:crypto'
import { check, decodeValue, type Row } from 'txscope/driver'
import * as z from 'zod'
import { storableName } from '../schemas.js'
import { checkNameSize, encodeWithinLimit } from '../size-limits.js'
import { textOf } from '../dialects/text-of.js'

/** What {@link Outbox.add} takes. */
export interface NewMessage<Payload = unknown> {
  /** What the message is about, such as `order.placed`. At most 255 bytes. */
  readonly topic: string
  /**
   * Messages with the same key are published in commit order, whatever their topics. At most 255 bytes. Default: no
   * key, and so no order.
   */
  readonly key?: string | undefined
  /** The message's data: JSON's values, bigints, dates, Buffers, Maps and Sets. At most 1 MiB as stored. */
  readonly payload: Payload
}

/** A stored message, as a relay's `publish` gets it. */
export interface Message<Payload = unknown> {
  /** A UUID that stays the same if the message is delivered again. A consumer can use it as its `idempotencyKey`. */
  readonly id: string
  /** The topic that was given to `add`. */
  readonly topic: string
  /** The key that was given to `add`, if there was one. */
  readonly key: string | undefined
  /** A copy of the payload that was given to `add`. */
  readonly payload: Payload
}

/** A message that has been checked, and is ready for its row. */
export interface EncodedMessage extends Message<string> {
  readonly lane: number
}

/** A lane is a whole number that JavaScript holds exactly. */
const LANE_BYTES = 6

const schema = z.strictObject({ topic: storableName, key: storableName.optional(), payload: z.unknown() })

/** Throws if the message cannot be stored. Later changes to its payload have no effect. */
export function encodeMessage(message: NewMessage): EncodedMessage {
  const { topic, key, payload } = check(schema, message, 'message')
  checkNameSize(topic, "A message's topic")
  checkNameSize(key ?? '', "A message's key")
  return {
    id: randomUUID(),
    topic,
    key,
    payload: encodeWithinLimit(payload, "A message's payload"),
    lane: laneOf(key),
  }
}

export function decodeMessage({ id, topic, message_key: key, payload }: Row): Message {
  return {
    id: textOf(id),
    topic: textOf(topic),
    key: key === null ? undefined : textOf(key),
    payload: decodeValue(textOf(payload)),
  }
}

/** Part of the format: messages that an earlier release stored must stay in line with new ones. */
function laneOf(key: string | undefined): number {
  if (key === undefined) return randomInt(2 ** (8 * LANE_BYTES) - 1)
  return createHash('sha256').update(key).digest().readUIntBE(0, LANE_BYTES)
}

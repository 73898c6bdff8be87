import { connect } from 'node:net'

/** A command or its answer. A command holds JSON's values only. */
export type MongodbDocument = Record<string, unknown>

const OP_MSG = 2013
/** The header, the flags and the kind of the first section. */
const PREFIX_BYTES = 21
const TYPE = { double: 1, string: 2, document: 3, array: 4, binary: 5, boolean: 8, int32: 16, int64: 18 }
/** The lengths of the values that are skipped: an ObjectId, a date, null, a timestamp, a decimal and the two bounds. */
const SKIPPED: Readonly<Record<number, number>> = { 7: 12, 9: 8, 10: 0, 17: 8, 19: 16, 127: 0, 255: 0 }

/**
 * Sends one command to the `admin` database of one process, and rejects unless it says `ok`. It does without MongoDB's
 * driver, which every test file would otherwise load with this package, and which hides a node's state behind discovery.
 */
export async function sendCommand(port: number, command: MongodbDocument): Promise<MongodbDocument> {
  const body = encode({ ...command, $db: 'admin' })
  const prefix = Buffer.alloc(PREFIX_BYTES)
  prefix.writeInt32LE(PREFIX_BYTES + body.length)
  prefix.writeInt32LE(OP_MSG, 12)
  const socket = connect(port, '127.0.0.1')
  socket.write(Buffer.concat([prefix, body]))

  let received = Buffer.alloc(0)
  for await (const chunk of socket) {
    received = Buffer.concat([received, chunk as Buffer])
    if (received.length < 4 || received.length < received.readInt32LE()) continue
    const answer = decode(received.subarray(PREFIX_BYTES))
    if (answer.ok === 1) return answer
    throw Object.assign(new Error(`${Object.keys(command)[0]} failed: ${String(answer.errmsg)}`), { code: answer.code })
  }
  throw new Error(`The server closed the connection during ${Object.keys(command)[0]}.`)
}

function encode(document: object): Buffer {
  const fields = Object.entries(document).flatMap(([name, value]) => {
    const [type, bytes] = encodeValue(value)
    return [Buffer.of(type), Buffer.from(`${name}\0`), bytes]
  })
  const whole = Buffer.concat([int32(0), ...fields, Buffer.of(0)])
  whole.writeInt32LE(whole.length)
  return whole
}

function encodeValue(value: unknown): [type: number, bytes: Buffer] {
  if (typeof value === 'boolean') return [TYPE.boolean, Buffer.of(Number(value))]
  if (typeof value === 'string') {
    const text = Buffer.from(`${value}\0`)
    return [TYPE.string, Buffer.concat([int32(text.length), text])]
  }
  if (typeof value !== 'number') return [Array.isArray(value) ? TYPE.array : TYPE.document, encode(value as object)]
  return value === (value | 0) ? [TYPE.int32, int32(value)] : [TYPE.double, Buffer.from(Float64Array.of(value).buffer)]
}

function int32(value: number): Buffer {
  return Buffer.from(Int32Array.of(value).buffer)
}

function decode(bytes: Buffer): MongodbDocument {
  const document: MongodbDocument = {}
  for (let at = 4; bytes.readUInt8(at) !== 0;) {
    const nameEnd = bytes.indexOf(0, at + 1)
    const [value, length] = decodeValue(bytes.readUInt8(at), bytes.subarray(nameEnd + 1))
    document[bytes.toString('utf8', at + 1, nameEnd)] = value
    at = nameEnd + 1 + length
  }
  return document
}

function decodeValue(type: number, bytes: Buffer): [value: unknown, length: number] {
  if (type === TYPE.double) return [bytes.readDoubleLE(), 8]
  if (type === TYPE.int32) return [bytes.readInt32LE(), 4]
  if (type === TYPE.int64) return [Number(bytes.readBigInt64LE()), 8]
  if (type === TYPE.boolean) return [bytes[0] === 1, 1]
  if (type === TYPE.string) return [bytes.toString('utf8', 4, 3 + bytes.readInt32LE()), 4 + bytes.readInt32LE()]
  if (type === TYPE.document) return [decode(bytes), bytes.readInt32LE()]
  if (type === TYPE.array) return [Object.values(decode(bytes)), bytes.readInt32LE()]
  const length = type === TYPE.binary ? 5 + bytes.readInt32LE() : SKIPPED[type]
  if (length === undefined) throw new Error(`The answer has a value of BSON type ${type}. Ask with MongoDB's driver.`)
  return [undefined, length]
}

import { ColumnTypeEnum } from '@prisma/driver-adapter-utils'
import type { Backend, Channel } from './backend.js'

/** Prisma 6 reads raw bytes, and a `Bit(1)` as a boolean, only from a list of numbers. Prisma 7 takes them as they are. */
export function withBytesFor(isPrisma6: () => boolean, backend: Backend): Backend {
  function sendOn(channel: Channel): Channel['send'] {
    return (query) => (isPrisma6() ? channel.send(query).then(withLists) : channel.send(query))
  }
  return {
    ...backend,
    send: sendOn(backend),
    async hold() {
      const held = await backend.hold()
      return { ...held, send: sendOn(held) }
    },
  }
}

function withLists(result: Awaited<ReturnType<Channel['send']>>): typeof result {
  if (!result.columnTypes.includes(ColumnTypeEnum.Bytes)) return result
  const rows = result.rows.map((row) => row.map((value) => (value instanceof Uint8Array ? Array.from(value) : value)))
  return { ...result, rows }
}

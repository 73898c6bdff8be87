import { subscribe } from 'node:diagnostics_channel'
import type { Socket } from 'node:net'
import type { Sighting } from '../journal.js'

/** Whether the connection ends before the server gets the commit or in place of its answer, and how often in a row. */
export interface Cut {
  readonly when: 'before' | 'after'
  readonly times: number
}

/** The field `lsid` with its UUID. */
const SESSION_BYTES = 35

/**
 * Returns what cuts this process's next commit, and that session's further ones. It works on the sockets, because a
 * client learns the members' own addresses and would go past a relay. The client repeats a commit once by itself, so only
 * a second cut leaves it to txscope.
 */
export function commitCutter(onCut: (sighting: Sighting) => void): (cut: Cut) => void {
  const planned: Cut[] = []
  const repeats = new Map<string, Cut>()

  function cutFor(message: Buffer): Cut | undefined {
    if (planned.length + repeats.size === 0 || !message.includes('commitTransaction\0')) return undefined
    const at = message.indexOf('lsid\0')
    const session = message.toString('hex', at, at + SESSION_BYTES)
    const isRepeated = repeats.has(session)
    const cut = repeats.get(session) ?? planned.shift()
    if (!cut) return undefined
    repeats.delete(session)
    if (cut.times > 1) repeats.set(session, { ...cut, times: cut.times - 1 })
    onCut(isRepeated ? 'commits cut again when repeated' : 'commits cut')
    return cut
  }

  subscribe('net.client.socket', (published) => {
    const { socket } = published as { socket: Socket }
    const write = (message: Buffer, ...rest: []): boolean => {
      const cut = cutFor(message)
      if (cut?.when === 'before') {
        socket.destroy()
        // After `false` the client would wait for the socket to drain.
        return true
      }
      if (cut?.when === 'after')
        socket
          .unpipe()
          .on('data', () => socket.destroy())
          .resume()
      return realWrite(message, ...rest)
    }
    const realWrite = socket.write.bind(socket)
    // Connecting puts the socket's own method back.
    socket.once('connect', () => Object.assign(socket, { write }))
  })
  return (cut) => void planned.push(cut)
}

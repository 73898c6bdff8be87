import timers from 'node:timers'

/** Taken when the module loads, since a test's fake timers would hold every statement back. */
const { setImmediate } = timers

/** What has bytes for a socket. */
export interface Writer {
  write(): void
}

let deferred: Writer[] = []

/**
 * Has `writer` write at the end of this turn of the event loop, together with those of other connections. A write wakes
 * its server, which on a shared machine takes the processor away while other answers are waiting to be read.
 */
export function deferWrite(writer: Writer): void {
  if (deferred.push(writer) === 1) setImmediate(writeAll)
}

function writeAll(): void {
  const writers = deferred
  deferred = []
  for (const writer of writers) writer.write()
}

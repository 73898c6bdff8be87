import { ok, warn, type Finding } from './finding.js'

const HARM = {
  lock: 'A statement can wait for a lock for ever, and others queue behind it.',
  statement: 'A runaway statement keeps its connection and its locks until someone ends it.',
  idle: 'A client that hangs or vanishes in a transaction keeps its locks.',
}

/** `limit` is the timeout as the server shows it, or `undefined` if it is off. */
export function checkTimeout(name: string, kind: keyof typeof HARM, limit: string | undefined, fix: string[]): Finding {
  return limit === undefined ? warn(name, `Off. ${HARM[kind]}`, fix) : ok(name, `${limit}.`)
}

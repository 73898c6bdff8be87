// The server reports `standard_conforming_strings` when a connection starts and whenever it changes. pg keeps neither.
import type pg from 'pg'
import type { Syntax } from 'txscope/driver'
import { conformingSyntax, escapingSyntax } from '../sql/syntax.js'
import type { Client, ClientClass } from './pg-internals.js'

const SETTING = 'standard_conforming_strings'

/** Asks for the setting on a client that connected before txscope listened. SHOW takes no snapshot. */
export const SHOW_SYNTAX = `SHOW ${SETTING}`

/** A client is in here from when it is followed, with `undefined` until the server has spoken. */
const syntaxes = new WeakMap<object, Syntax | undefined>()

/** How the server reads the next text of a `pg.Client`; `undefined` if it has not said. */
export function syntaxOf(client: unknown): Syntax | undefined {
  return syntaxes.get(client as object)
}

/** Listens to the server's reports from now on. */
export function followSyntax(client: Client): void {
  if (syntaxes.has(client)) return
  syntaxes.set(client, undefined)
  client.connection.on('parameterStatus', (status: { parameterName: string; parameterValue: string }) => {
    if (status.parameterName === SETTING) note(client, status.parameterValue)
  })
}

/** Follows each client that `pool` makes. The pool's first event comes after the report of the start-up. */
export function followNewClients(pool: pg.Pool): void {
  const maker = pool as unknown as { Client: ClientClass }
  maker.Client = new Proxy(maker.Client, {
    construct(Base, args): Client {
      const client = Reflect.construct(Base, args) as Client
      followSyntax(client)
      return client
    },
  })
}

/** Takes the next row for the answer to `SHOW_SYNTAX`. Returns the function that stops waiting for it. */
export function expectSyntax(client: Client): () => void {
  const hear = ({ fields }: { fields: unknown[] }): void => note(client, String(fields[0]))
  client.connection.once('dataRow', hear)
  return () => client.connection.off('dataRow', hear)
}

function note(client: Client, value: string): void {
  syntaxes.set(client, value === 'off' ? escapingSyntax : conformingSyntax)
}

import type { Connection, Send } from './index.js'

/** For statements that are awaited one by one. */
export function sendOn(connection: Connection): Send {
  return (statement) => connection.execute(statement)
}

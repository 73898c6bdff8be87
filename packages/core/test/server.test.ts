import { expect, test } from 'vitest'
import { Server } from '../src/connection/server.js'

test.for([true, false])(
  'a connection that takes writes had refused one as a standby if the answer brings news of a promotion: %s',
  async (isPromoted) => {
    const connection = { hasTurnedWritable: false }
    const replication = {
      async isDemoted() {
        connection.hasTurnedWritable = isPromoted
        return false
      },
    }
    expect(await new Server({ replication }, () => {}).isDemoted(connection)).toBe(isPromoted)
  },
)

import { checkActivity } from '../activity/check-activity.js'
import { checkDeadlocks } from '../activity/check-deadlocks.js'
import { checkPrepared } from '../activity/check-prepared.js'
import { warn, type Finding } from '../finding.js'
import { readSessions } from './read-sessions.js'
import type { Server } from './server.js'

interface Xid {
  formatID: number
  gtrid_length: number
  data: Buffer
}

/** Checks what is stuck, in every database of the server. */
export async function checkConnections(server: Server, olderThanMs: number, password?: string): Promise<Finding[]> {
  const seen = await readSessions(server, password)
  const blindSpot = {
    reason: `The account ${server.account} may not see other connections`,
    fix: [`GRANT PROCESS ON *.* TO ${server.account};`],
  }
  return [
    ...checkActivity(seen?.sessions ?? [], olderThanMs, seen ? undefined : blindSpot),
    await checkDeadlockCounter(server),
    await checkXaTransactions(server, seen?.detachedMs.some((ageMs) => ageMs >= olderThanMs) ?? false),
  ]
}

async function checkDeadlockCounter(server: Server): Promise<Finding> {
  const rows = await server.queryIfAllowed<{ Value: string }>(
    server.isMariadb
      ? "show global status like 'Innodb_deadlocks'"
      : "select count as Value from information_schema.innodb_metrics where name = 'lock_deadlocks'",
  )
  if (!rows) return unseen('deadlocks', 'PROCESS', server)
  const logThem = server.change('innodb_print_all_deadlocks', 'ON')
  return checkDeadlocks(Number(rows[0]?.Value), 'since the server started', logThem)
}

async function checkXaTransactions(server: Server, isAnyOld: boolean): Promise<Finding> {
  const xids = await server.queryIfAllowed<Xid>('xa recover', (field, next) =>
    field.name === 'data' ? field.buffer() : next(),
  )
  if (!xids) return unseen('prepared_transactions', 'XA_RECOVER_ADMIN', server)
  const prepared = xids.map(({ formatID, gtrid_length, data }) => {
    const xid = [literal(data.subarray(0, gtrid_length)), literal(data.subarray(gtrid_length)), formatID].join(', ')
    return { description: `XA ${xid}`, rollback: [`XA ROLLBACK ${xid};`] }
  })
  return checkPrepared(prepared, { isAnyOld })
}

function literal(bytes: Buffer): string {
  const text = bytes.toString('latin1')
  return /^[\w .:/-]*$/.test(text) ? `'${text}'` : `X'${bytes.toString('hex')}'`
}

function unseen(check: string, privilege: string, { account }: Server): Finding {
  return warn(check, 'This account may not see them.', [`GRANT ${privilege} ON *.* TO ${account};`])
}

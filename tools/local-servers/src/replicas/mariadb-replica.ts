import { randomInt } from 'node:crypto'
import type { MariadbOptions, MariadbServer } from '../mariadb.js'
import type { Replica } from './replica.js'
import { REPLICATION_SQL } from './replication-sql.js'

const prepared = new WeakSet<MariadbServer>()

/**
 * Starts a replica of MariaDB or MySQL. The primary is stopped for a copy of its data, and started again
 * with a binary log and GTIDs, so connect afterwards. If `synchronous`, the primary's commits wait until the replica has
 * received them, for as long as the primary runs.
 */
export async function startMariadbReplica(
  primary: MariadbServer,
  { settings, synchronous = false }: Pick<MariadbOptions, 'settings'> & { synchronous?: boolean } = {},
): Promise<Replica<MariadbServer>> {
  const sql = REPLICATION_SQL[primary.flavour.name]
  if (!prepared.has(primary)) for (const statement of sql.preparePrimary(primary)) await primary.query(statement)
  prepared.add(primary)
  primary.configure(sql.settings)
  const server = await primary.startCopy({
    settings: { server_id: randomInt(2, 2 ** 31), ...(synchronous && sql.synchronous.replica), ...settings },
  })
  prepared.add(server)
  const operate = (statement: string): Promise<unknown> => server.queryAs(sql.operator, statement)
  const status = async (): Promise<Record<string, unknown>> => (await server.query('show replica status'))[0] ?? {}
  const untilApplied = (position: unknown): Promise<void> =>
    server.waitUntil(async () => (await server.query(sql.hasApplied, [position])).length > 0)

  try {
    if (synchronous) for (const statement of sql.synchronous.primary) await primary.queryAs(sql.operator, statement)
    for (const statement of [...sql.follow(primary), 'start replica']) await operate(statement)
    await setMariadbReadOnly(server, true)
    await server.waitUntil(async () => {
      const { Replica_IO_Running, Slave_IO_Running } = await status()
      return (Replica_IO_Running ?? Slave_IO_Running) === 'Yes'
    })
  } catch (error) {
    await server.close()
    throw error
  }

  return {
    server,
    async pause() {
      await operate('stop replica sql_thread')
    },
    async resume() {
      await operate('start replica sql_thread')
    },
    async untilCaughtUp() {
      const [row] = await primary.query(sql.committed)
      await untilApplied(row?.position)
    },
    async promote() {
      // In this order, because MariaDB drops what it has received if it starts with both threads stopped.
      await operate('start replica sql_thread')
      await operate('stop replica io_thread')
      await untilApplied((await status())[sql.receivedColumn])
      await operate('stop replica')
      await operate('reset replica all')
      await setMariadbReadOnly(server, false)
    },
  }
}

/** Makes a replica or its primary refuse writes, or take them again, as a failover does. It outlasts a restart. */
export async function setMariadbReadOnly(server: MariadbServer, isReadOnly: boolean): Promise<void> {
  const { operator, readOnly } = REPLICATION_SQL[server.flavour.name]
  await server.queryAs(operator, isReadOnly ? `set global ${readOnly} = 1` : 'set global read_only = 0')
  server.configure({ [readOnly]: Number(isReadOnly) })
}

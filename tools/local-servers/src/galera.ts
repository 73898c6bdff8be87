import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { findOptionalServer, type OptionalServer } from './find-binary.js'
import { freePort } from './free-port.js'
import { MariadbServer, type MariadbOptions } from './mariadb.js'
import { MARIADB } from './mysql-flavour.js'
import { Sandbox } from './sandbox.js'

const PROVIDER = '/usr/lib/galera/libgalera_smm.so'

/** Three primaries that replicate to each other. */
export interface GaleraCluster {
  readonly nodes: readonly MariadbServer[]
  /** Ends the nodes and deletes their data. */
  close(): Promise<void>
}

interface Member {
  sandbox: Sandbox
  ports: { sql: number; group: number; ist: number; sst: number }
}

/** Whether the system has MariaDB with Galera. */
export function findGalera(): OptionalServer {
  return findOptionalServer({
    name: 'Galera',
    binaries: ['mariadbd', 'mariadb-install-db', 'rsync', ...(existsSync(PROVIDER) ? [] : ['libgalera_smm.so'])],
    install: 'apt-get install mariadb-server galera-4 rsync',
  })
}

/** Starts a new cluster of three nodes on loopback, and waits until each takes statements. */
export async function startGalera({ settings }: Pick<MariadbOptions, 'settings'> = {}): Promise<GaleraCluster> {
  const members = await plan(3)
  const close = async (): Promise<void> => void (await Promise.all(members.map(({ sandbox }) => sandbox.remove())))
  try {
    const [founder, ...joiners] = members as [Member, ...Member[]]
    const password = randomBytes(12).toString('hex')
    await MARIADB.install(founder.sandbox, password)
    const nodes = members.map(
      (member) =>
        new MariadbServer(member.sandbox, MARIADB, member.ports.sql, password, {
          ...wsrep(member, members),
          ...settings,
        }),
    )
    const [first, ...others] = nodes as [MariadbServer, ...MariadbServer[]]

    // Nodes that start from a copy of the founder's data join without a full state transfer, which is slow.
    await first.start({ settings: { wsrep_new_cluster: 1 } })
    await first.stop()
    for (const { sandbox } of joiners) await sandbox.run('cp', ['-Rp', founder.sandbox.path('data'), 'data'])
    await first.start()
    first.configure({ wsrep_new_cluster: 0 })
    for (const node of others) await node.start()
    return { nodes, close }
  } catch (error) {
    await close()
    throw error
  }
}

async function plan(size: number): Promise<Member[]> {
  const ports = new Set<number>()
  while (ports.size < size * 4) ports.add(await freePort())
  const unused = [...ports]
  const next = (): number => unused.pop() as number
  return Array.from({ length: size }, () => ({
    sandbox: new Sandbox('galera'),
    ports: { sql: next(), group: next(), ist: next(), sst: next() },
  }))
}

function wsrep({ ports }: Member, members: readonly Member[]): Record<string, string | number> {
  return {
    binlog_format: 'ROW',
    innodb_autoinc_lock_mode: 2,
    wsrep_on: 'ON',
    wsrep_provider: PROVIDER,
    wsrep_cluster_name: `txscope-${members[0]?.ports.group}`,
    wsrep_cluster_address: `gcomm://${members.map((member) => `127.0.0.1:${member.ports.group}`).join(',')}`,
    wsrep_node_name: `node-${ports.sql}`,
    wsrep_node_address: `127.0.0.1:${ports.group}`,
    wsrep_sst_receive_address: `127.0.0.1:${ports.sst}`,
    wsrep_provider_options: [
      `gmcast.listen_addr=tcp://127.0.0.1:${ports.group}`,
      `ist.recv_addr=127.0.0.1:${ports.ist}`,
      'gcache.size=16M',
    ].join(';'),
  }
}

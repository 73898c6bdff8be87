import { fail, ok, warn, type Finding } from '../finding.js'
import { checkStandbys } from './check-standbys.js'
import { quoteName } from './quote.js'
import type { Server } from './server.js'

export async function checkDurability(server: Server): Promise<Finding[]> {
  const mustBeOn = (name: string, benefit: string, harm: string): Finding =>
    server.setting(name) === 'on' ? ok(name, `On: ${benefit}`) : fail(name, `Off. ${harm}`, server.change(name, 'on'))
  return [
    mustBeOn('fsync', 'writes reach the disk.', 'A power cut can lose commits and corrupt the whole database.'),
    await checkSynchronousCommit(server),
    mustBeOn(
      'full_page_writes',
      'a half-written page can be repaired.',
      'A power cut can leave a half-written page that recovery cannot repair, unless the storage rules that out.',
    ),
    checkWalLevel(server),
    await checkStandbys(server),
  ]
}

async function checkSynchronousCommit(server: Server): Promise<Finding> {
  const name = 'synchronous_commit'
  const value = server.setting(name)
  const harm = 'COMMIT answers before the log is on disk, so a crash loses commits that were confirmed.'
  if (value === 'off') return fail(name, `Off. ${harm}`, server.change(name, 'on'))

  // The application seldom connects as the role that the doctor does.
  const roles = await server.query<{ role: string; isHereOnly: boolean }>(`
    select pg_get_userbyid(setrole) as role, setdatabase <> 0 as "isHereOnly"
    from pg_db_role_setting, unnest(setconfig) as setting
    where setrole <> 0 and setting ~* '^synchronous_commit=(off|false|no|0)$'
      and setdatabase in (0, (select oid from pg_database where datname = current_database()))`)
  if (roles.length > 0) {
    const here = ` IN DATABASE ${quoteName(server.database)}`
    return warn(
      name,
      `Off for ${roles.map(({ role }) => quoteName(role)).join(', ')}. ${harm}`,
      roles.map(({ role, isHereOnly }) => `ALTER ROLE ${quoteName(role)}${isHereOnly ? here : ''} RESET ${name};`),
    )
  }
  if (server.setting('synchronous_standby_names') && (value === 'local' || value === 'remote_write')) {
    const message = `${value}. COMMIT does not wait for the standby's disk, so a failover can lose confirmed commits.`
    return warn(name, message, server.change(name, 'on'))
  }
  return ok(name, `${value === 'on' ? 'On' : value}: COMMIT waits for the disk.`)
}

function checkWalLevel(server: Server): Finding {
  const name = 'wal_level'
  const value = server.setting(name)
  if (value !== 'minimal') return ok(name, `${value}: the log can feed backups and standbys.`)
  const message = 'minimal. The log can feed neither a standby nor a point-in-time recovery, only crash recovery.'
  return warn(name, message, server.change(name, 'replica'))
}

import type pg from 'pg'

/** Something that a test left behind on the server. */
export interface ServerLeak {
  pid: number | null
  gid: string | null
  description: string
}

/** The transactions and locks that other connections have in the observer's database. */
export async function findServerLeaks(observer: pg.Pool): Promise<ServerLeak[]> {
  const { rows } = await observer.query<ServerLeak>(`
    with others as (
      select pid, state, query from pg_stat_activity
      where datname = current_database() and backend_type = 'client backend' and pid <> pg_backend_pid()
    )
    select pid, null as gid, 'a connection is ' || state || ' after: ' || query as description
      from others where state like 'idle in transaction%'
    union all
    select pid, null, 'a lock (' || locktype || ', ' || mode || ') is left after: ' || query
      from pg_locks join others using (pid) where locktype <> 'virtualxid'
    union all
    select null, gid, 'the prepared transaction ' || gid || ' is left'
      from pg_prepared_xacts where database = current_database()`)
  return rows
}

/** Ends what `findServerLeaks` found, so that only the test that leaked fails. */
export async function clearServerLeaks(observer: pg.Pool, leaks: ServerLeak[]): Promise<void> {
  for (const { pid, gid } of leaks) {
    if (gid === null) await observer.query('select pg_terminate_backend($1)', [pid])
    else await observer.query(`rollback prepared '${gid.replaceAll("'", "''")}'`)
  }
}

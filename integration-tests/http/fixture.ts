import { createManager } from '#support/manager'
import { beforeEach } from 'vitest'

/** Tables for the HTTP tests, emptied before each, and the few statements that the tests share. */
export async function useThings(database) {
  await database.query(`
    create table things (name text, constraint one_each unique (name) deferrable initially deferred);
    create table accounts (id int primary key, owner text, version int not null);
    create function conflict() returns void language plpgsql as
      $$ begin raise serialization_failure using message = 'row secret-42 is in the way'; end $$;
    create table conflicts_at_commit (id int);
    create function conflict_trigger() returns trigger language plpgsql as $$ begin perform conflict(); end $$;
    create constraint trigger conflict after insert on conflicts_at_commit initially deferred
      for each row execute function conflict_trigger()`)
  const txm = createManager(database, { defaults: { retry: { baseDelayMs: 1 } } })
  await txm.migrate()
  beforeEach(async () => {
    await database.query(`
      delete from things; delete from txscope_idempotency_keys; delete from accounts;
      insert into accounts values (1, 'ann', 3)`)
  })
  return {
    txm,
    insert: (name) => txm.pool.query('insert into things values ($1)', [name]),
    /** What has been committed, from another connection. */
    saved: () => database.column('select name from things order by name'),
    conflict: () => txm.pool.query('select conflict()'),
    conflictAtCommit: () => txm.pool.query('insert into conflicts_at_commit values (1)'),
    failAtCommit: () => txm.pool.query(`insert into things values ('secret-42'), ('secret-42')`),
    attempt: () => txm.current().attempt,
  }
}

/** Sends `body` as JSON, by POST unless `init` says otherwise. */
export function post(url, body = {}, headers = {}, init = {}) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
    redirect: 'manual',
    ...init,
  })
}

/** The status and the JSON body. */
export async function answer(pending) {
  const response = await pending
  return [response.status, await response.json()]
}

import { advisoryLock, type TransactionManager } from 'txscope'

/** Makes the tables and three accounts, unless they are there. Several instances may start at once. */
export async function openBank(txm: TransactionManager): Promise<void> {
  await txm.migrate()
  await txm.run({ locks: [advisoryLock('open the bank')] }, async (tx) => {
    await tx.query(`
      create table if not exists bank_accounts (
        id int primary key,
        owner text not null,
        name text not null,
        balance int not null check (balance >= 0),
        version int not null default 1
      )`)
    await tx.query(`
      create table if not exists bank_transfers (
        id serial primary key,
        "from" int not null references bank_accounts,
        "to" int not null references bank_accounts,
        amount int not null check (amount > 0),
        memo text not null
      )`)
    await tx.query(`
      insert into bank_accounts
      values (1, 'ann', 'Savings', 10000), (2, 'bob', 'Savings', 10000), (3, 'cy', 'Savings', 10000)
      on conflict do nothing`)
  })
}

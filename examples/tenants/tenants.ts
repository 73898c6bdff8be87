import type { ScopeOptions, Transaction, TransactionManager } from 'txscope'

export interface Tenant {
  readonly id: number
  /** Whatever the customer typed. It is only ever a value, and never part of SQL. */
  readonly name: string
}

/** A way to keep tenants apart. Under a tenant's settings, `books` and `invoices` have that tenant's rows only. */
export interface Tenancy {
  settingsOf(tenant: Tenant): NonNullable<ScopeOptions['settings']>
  /** Makes what all tenants share. */
  setUp?(tx: Transaction): Promise<unknown>
  /** Makes what a new tenant has to itself. */
  makeRoom?(tx: Transaction, tenant: Tenant): Promise<unknown>
}

/** Makes the tables, in an empty database. */
export async function setUp(txm: TransactionManager, tenancy: Tenancy): Promise<void> {
  await txm.run(async (tx) => {
    // A name is also the namespace of its tenant's idempotency keys, which has at most 255 bytes.
    await tx.query(`
      create table tenants (
        id serial primary key,
        name text not null unique check (octet_length(name) between 1 and 255)
      )`)
    await tenancy.setUp?.(tx)
  })
}

/** A tenant exists with all its tables and rows, or not at all. */
export function signUp(txm: TransactionManager, tenancy: Tenancy, name: string): Promise<Tenant> {
  return txm.run(async (tx) => {
    const { rows } = await tx.query<Tenant>('insert into tenants (name) values ($1) returning id, name', [name])
    const tenant = rows[0] as Tenant
    await tenancy.makeRoom?.(tx, tenant)
    // A nested scope's settings end with it.
    await txm.run({ propagation: 'nested', settings: tenancy.settingsOf(tenant) }, (asTenant) =>
      asTenant.query('insert into books (issuer, last_number) values ($1, 0)', [name]),
    )
    return tenant
  })
}

import type { Tenancy, Tenant } from './tenants.js'

/**
 * The id names the schema. The tenant's name could be `public` or `$user`, or have a comma in it, and PostgreSQL would cut
 * it off after 63 bytes.
 */
function schemaOf(tenant: Tenant): string {
  return `tenant_${tenant.id}`
}

/** Each tenant has tables of its own, and `search_path` leads to them. */
export const schemaForEach: Tenancy = {
  settingsOf: (tenant) => ({ search_path: schemaOf(tenant) }),

  makeRoom: (tx, tenant) =>
    tx.query(`
      create schema ${schemaOf(tenant)}
        create table books (issuer text not null, last_number int not null)
        create table invoices (number int primary key, issuer text not null, cents int not null)`),
}

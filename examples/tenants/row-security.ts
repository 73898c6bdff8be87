import type { Tenancy } from './tenants.js'

/** All tenants share the tables, and a policy shows each its own rows. */
export const rowSecurity: Tenancy = {
  // Policies do not bind a superuser or a table's owner, so a request takes a role that is neither.
  settingsOf: (tenant) => ({ role: 'invoicing_tenant', 'app.tenant': tenant.name }),

  setUp: (tx) =>
    tx.query(`
      -- A role belongs to the whole server, so another database may have made it already.
      do $$ begin
        create role invoicing_tenant;
        grant invoicing_tenant to current_user;
      exception when duplicate_object or unique_violation then null;
      end $$;

      create table books (
        tenant text primary key default current_setting('app.tenant') references tenants (name),
        issuer text not null,
        last_number int not null
      );
      create table invoices (
        tenant text default current_setting('app.tenant') references tenants (name),
        number int,
        issuer text not null,
        cents int not null,
        primary key (tenant, number)
      );

      alter table books enable row level security;
      alter table invoices enable row level security;
      create policy own_rows on books using (tenant = current_setting('app.tenant'));
      create policy own_rows on invoices using (tenant = current_setting('app.tenant'));
      grant select, insert, update on books, invoices to invoicing_tenant`),
}

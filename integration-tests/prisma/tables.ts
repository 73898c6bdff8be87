const shared = (serial) => `
  create table accounts (id int primary key, balance int not null);
  create table postings (
    id ${serial}, account_id int not null, amount int not null check (amount <> 0),
    foreign key (account_id) references accounts (id)
  );
  create table seats (seat_row varchar(8), seat_no int, sales int not null default 0, primary key (seat_row, seat_no))`

const documents = (stage, time) => `
  create table documents (
    document_no int primary key, heading varchar(80) not null unique, stage ${stage} not null default 'draft',
    row_version int not null default 1, edited_at ${time} not null
  )`

/** The tables of the models in `schemas/`, with the column types that Prisma's migrations would choose. */
export const tables = {
  postgres: `
    create type stage as enum ('draft', 'published');
    ${shared('serial primary key')};
    ${documents('stage', 'timestamp(3)')};
    create table samples (
      id bigint primary key, version int not null default 1, text text, flag boolean, ratio double precision,
      price decimal(65, 30), moment timestamp(3), data jsonb, bytes bytea, day date, clock time(3),
      instant timestamptz(3), tags text[], counts bigint[], stages stage[]
    )`,
  mysql: `
    ${shared('int auto_increment primary key')};
    ${documents(`enum('draft', 'published')`, 'datetime(3)')};
    create table samples (
      id bigint primary key, version int not null default 1, text varchar(191), flag boolean, ratio double,
      price decimal(65, 30), moment datetime(3), data json, bytes longblob, day date, clock time(3)
    )`,
  sqlite: `
    ${shared('integer primary key autoincrement')};
    ${documents('text', 'datetime')};
    create table samples (
      id bigint primary key, version integer not null default 1, text text, flag boolean, ratio real,
      price decimal, moment datetime, data jsonb, bytes blob
    )`,
}

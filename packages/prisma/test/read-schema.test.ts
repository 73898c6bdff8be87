import { expect, test } from 'vitest'
import { readSchema } from '../src/models/read-schema.js'

const models = readSchema(
  String.raw`
datasource main {
  provider = "postgresql"
}

/* model Gone {
  id Int @id
} */
model Order { // @@map("not this")
  größe    Int      @map(name: "a \"b\" // }") @default(-1)
  note     String?  @default("@map(\"no\") (") @main.VarChar(10)
  placedAt DateTime @updatedAt @main.Timestamptz(3)
  kinds    Kind[]   @default([A, B])
  shape    Unsupported("polygon")?
  secret   String   @ignore
  customer Customer @relation(fields: [größe], references: [code], map: "fk")

  @@id(name: "key", fields: [größe(sort: Desc), placedAt])
  @@map(name: "orders")
  @@schema("shop")
}

view Customer {
  nickname String? @unique
  code     Int     @unique(map: "by_code")
}

enum Kind {
  A @map("a")
  B

  @@map("kinds")
}
`.replaceAll('\n', '\r\n'),
)

test('comments and strings mean nothing, and only fields that have a usable column are read', () => {
  expect([...models.keys()]).toEqual(['Order', 'Customer'])
  expect([...models.get('Order').fields.values()]).toMatchObject([
    { name: 'größe', column: 'a "b" // }', type: 'Int', isOptional: false, columnType: undefined },
    { name: 'note', column: 'note', isOptional: true, columnType: 'VarChar' },
    { name: 'placedAt', isUpdatedAt: true, columnType: 'Timestamptz' },
    { name: 'kinds', isList: true, values: new Map(Object.entries({ A: 'a', B: 'B' })) },
  ])
})

test('a row is identified by its primary key, or else by a unique field that cannot be null', () => {
  expect(models.get('Order')).toMatchObject({ table: 'orders', schema: 'shop', identity: ['größe', 'placedAt'] })
  expect(models.get('Customer')).toMatchObject({ table: 'Customer', schema: undefined, identity: ['code'] })
})

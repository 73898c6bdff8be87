// The manual's examples are compiled in integration-tests. This lets those of docs/recipes.md find the libraries here.

declare module '@mikro-orm/postgresql' {
  export * from '#mikro-orm'
}

declare module '@prisma/orm-postgres/contract-builder' {
  export * from '#prisma-contract'
}

declare module '@prisma/orm-postgres/runtime' {
  export { default } from '#prisma-runtime'
}

/** Every way in which a scope may differ from an ORM's own transaction, as docs/orms.md names them. */
export const differences = {
  swallowedError: 'A swallowed error is not a commit.',
  nestedHooks: "Sequelize's nested after-commit hooks wait.",
  moreTransactions: "TypeORM's subscribers hear more transactions.",
  refusedRetry: 'A retry may be refused.',
} as const

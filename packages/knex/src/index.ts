export { scopedKnex } from './scoped-knex.js'
export type { ScopedKnexOptions } from './scoped-knex.js'

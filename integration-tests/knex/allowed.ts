import type { Allowance } from '../orms/differential/same-behaviour.js'
import type { Program } from './programs.js'

/** The differences between a scope and Knex's own transaction that these programs can meet. */
export const allowed: readonly Allowance<Program>[] = []

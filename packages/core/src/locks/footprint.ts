import { types } from 'node:util'
import type { Driver, Settings } from '../port/index.js'
import type { LockStep, RowKeyPart, RowLockMode, TableLockMode } from '../port/locks.js'
import { isObjectKey } from './check-locks.js'

/** The modes in which one resource is wanted, and those that they keep out, as bit sets. */
export interface Demand {
  readonly modes: number
  readonly excludes: number
}

/** What some locks want of each resource, as far as this process can tell without the database. */
export type Footprint = Map<string, Demand>

const SHARED: Demand = { modes: 0b01, excludes: 0b10 }
export const EXCLUSIVE: Demand = { modes: 0b10, excludes: 0b11 }

// PostgreSQL's tables of conflicting modes.
const ROW: Record<RowLockMode, Demand> = {
  'key share': { modes: 0b0001, excludes: 0b1000 },
  share: { modes: 0b0010, excludes: 0b1100 },
  'no key update': { modes: 0b0100, excludes: 0b1110 },
  update: { modes: 0b1000, excludes: 0b1111 },
}
const TABLE: Record<TableLockMode, Demand> = {
  'access share': { modes: 0b00000001, excludes: 0b10000000 },
  'row share': { modes: 0b00000010, excludes: 0b11000000 },
  'row exclusive': { modes: 0b00000100, excludes: 0b11110000 },
  'share update exclusive': { modes: 0b00001000, excludes: 0b11111000 },
  share: { modes: 0b00010000, excludes: 0b11101100 },
  'share row exclusive': { modes: 0b00100000, excludes: 0b11111100 },
  exclusive: { modes: 0b01000000, excludes: 0b11111110 },
  'access exclusive': { modes: 0b10000000, excludes: 0b11111111 },
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Whose rows a table's name stands for, in one scope; `''` for everybody's. */
export type TenantOf = (table: readonly string[]) => string

const noTenant: TenantOf = () => ''

export function tenantsUnder(driver: Pick<Driver, 'tenantOf'>, settings: Settings | undefined): TenantOf {
  return settings && driver.tenantOf ? (table) => driver.tenantOf?.(table, settings) ?? '' : noTenant
}

/** An advisory lock is the whole database's, whoever takes it. */
export function footprintOf(steps: readonly LockStep[], tenantOf = noTenant): Footprint {
  const footprint: Footprint = new Map()
  const add = (resource: string, demand: Demand): void => {
    const other = footprint.get(resource)
    footprint.set(
      resource,
      other ? { modes: other.modes | demand.modes, excludes: other.excludes | demand.excludes } : demand,
    )
  }
  for (const step of steps) {
    if (step.kind === 'advisory') {
      for (const key of step.keys) add(`advisory ${key}`, step.shared ? SHARED : EXCLUSIVE)
      continue
    }
    add(tableResource(step.table, tenantOf), TABLE[step.kind === 'table' ? step.mode : 'row share'])
    if (step.kind !== 'row') continue
    const prefix = `row ${joined(step.table, '.')}${tenantOf(step.table)}\0${joined(step.columns, '\0')}\0`
    for (const key of step.keys) add(prefix + spellKey(key), ROW[step.mode])
  }
  return footprint
}

/** A table's name in a footprint. */
export function tableResource(table: readonly string[], tenantOf: TenantOf): string {
  return `table ${joined(table, '.')}${tenantOf(table)}`
}

function joined(names: readonly string[], separator: string): string {
  return names.length === 1 ? (names[0] as string) : names.join(separator)
}

function spellKey(key: readonly RowKeyPart[]): string {
  return key.length === 1 ? spell(key[0] as RowKeyPart) : key.map(spell).join('\0')
}

/** The same text for the common spellings of one key: 7, 7n and '7', or a UUID in either case. */
function spell(part: RowKeyPart): string {
  if (typeof part === 'string') return part.length === 36 && UUID.test(part) ? part.toLowerCase() : part
  if (typeof part !== 'object') return String(part)
  if (types.isDate(part)) return part.toISOString()
  return isObjectKey(part) ? part.toHexString() : Buffer.from(part).toString('hex')
}

import type { Row } from 'txscope/driver'
import { decodedBytes } from '../decoded-bytes.js'
import { textOf } from '../dialects/text-of.js'

/** The first messages of one key, in order. Whoever has leased the first may publish them all. */
export type Lane = readonly [Row, ...Row[]]

/** A page ends with the payload that brings it to this size. */
export const PAGE_BYTES = 4 * 1024 * 1024

/** Groups rows that are in the order of lanes. */
export function lanesOf(rows: readonly Row[]): Lane[] {
  const lanes: [Row, ...Row[]][] = []
  for (const row of rows) {
    const lane = lanes.at(-1)
    if (lane && lane[0].lane === row.lane) lane.push(row)
    else lanes.push([row])
  }
  return lanes
}

export function laneOf([head]: Lane): number {
  return Number(head.lane)
}

export function idOfHead([head]: Lane): string {
  return textOf(head.id)
}

/** For rows that have their payload's size in `bytes`. */
export function bytesOf(rows: readonly Row[]): number {
  return rows.reduce((sum, { bytes }) => sum + Number(bytes), 0)
}

/** What a lane's delivery takes in the heap. It decodes one message at a time. */
export function decodedBytesOf(lane: Lane): number {
  return lane.reduce((most, { payload }) => Math.max(most, decodedBytes(textOf(payload))), 0)
}

/** The first of such rows, up to the one that brings them to `maxBytes`. */
export function withinBytes(rows: readonly Row[], maxBytes: number): readonly Row[] {
  let total = 0
  for (const [index, { bytes }] of rows.entries()) {
    total += Number(bytes)
    if (total >= maxBytes) return rows.slice(0, index + 1)
  }
  return rows
}

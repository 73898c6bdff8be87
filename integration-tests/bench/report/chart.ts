import { titleOf } from '../contenders/index.js'
import { figure } from './format.js'
import type { Finding } from './tables.js'

const WIDTH = 900
const LABEL_WIDTH = 440
const ROW_HEIGHT = 40
const TOP = 44

/** An SVG of each ratio as a bar from 1×, on a logarithmic scale, with a line over the rounds' range. */
export function drawChart(findings: readonly Finding[]): string {
  const ends = findings.flatMap(({ ratio }) => [ratio.low, ratio.high]).filter((end) => end > 0 && end < Infinity)
  const [min, max] = [Math.min(0.5, ...ends), Math.max(2, ...ends)]
  const x = (ratio: number): number => {
    const share = Math.log(Math.min(Math.max(ratio, min), max) / min) / Math.log(max / min)
    return Math.round(LABEL_WIDTH + share * (WIDTH - LABEL_WIDTH - 70))
  }
  const bottom = TOP + findings.length * ROW_HEIGHT

  const ticks = [0.5, 1, 2, 3, 10, 30, 100, 300, 1000].filter((tick) => tick <= max)
  const axis = ticks.flatMap((tick) => [
    `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#444' : '#ddd'}"/>`,
    `<text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle" fill="#555">${tick}×</text>`,
  ])
  const bars = findings.flatMap(({ title, contender, against, ratio: { median, low, high } }, row) => {
    const y = TOP + (row + 0.5) * ROW_HEIGHT
    return [
      `<text x="12" y="${y - 2}">${title}</text>`,
      `<text x="12" y="${y + 13}" fill="#555" font-size="11">${titleOf(contender.name)}, against ${titleOf(against.name)}</text>`,
      `<path d="M${x(1)} ${y}H${x(median)}" stroke="${median < 1 ? '#d55e00' : '#56b4e9'}" stroke-width="18"/>`,
      `<path d="M${x(low)} ${y}H${x(high)}" stroke="#222"/>`,
      `<text x="${x(Math.max(high, 1)) + 8}" y="${y + 4}" font-weight="bold">${figure(median)}×</text>`,
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="26" font-size="15" font-weight="bold">Transactions a second, as a ratio to a peer in the same run</text>',
    ...axis,
    ...bars,
    '</svg>\n',
  ].join('\n')
}

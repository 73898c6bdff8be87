// Takes the growth measures in a process of its own, whose heap holds nothing else.
import { openManager } from '../contenders/open-manager.js'
import { measures, type Growth } from './measures.js'
import { nesting } from './nesting.js'

process.on('disconnect', () => process.exit())

const { url, scale, of } = JSON.parse(process.argv[2] as string) as { url: string; scale: number; of: string }
const { txm } = openManager({ url, onRetry: () => {} })
const results: Growth[] = []
for (const measure of of === 'nesting' ? nesting : measures) results.push(await measure(txm, scale))
process.send?.(results)

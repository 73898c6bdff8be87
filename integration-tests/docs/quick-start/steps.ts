import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { ROOT } from '../page.js'

/** One thing that a quick start tells its reader to do or to see. */
export type Step =
  | { kind: 'file'; path: string; text: string }
  | { kind: 'commands'; lines: string[] }
  | { kind: 'output'; text: string }

export function readQuickStart(name: string): string {
  return readFileSync(join(ROOT, 'docs/quick-start', `${name}.md`), 'utf8')
}

/** Every fence is a step. One that is not `sh` or `text output` is a file, and names its path in a first-line comment. */
export function stepsOf(page: string): Step[] {
  const fences = new MarkdownIt().parse(page, {}).filter(({ type }) => type === 'fence')
  return fences.map(({ info, content }): Step => {
    if (info === 'sh') return { kind: 'commands', lines: content.trim().split('\n') }
    if (info === 'text output') return { kind: 'output', text: content }
    const path = /^\/\/ (\S+)\n/.exec(content)?.[1]
    if (!path) throw new Error(`This block does not say where to save it, so it would go unchecked:\n${content}`)
    return { kind: 'file', path, text: content }
  })
}

import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import GithubSlugger from 'github-slugger'
import MarkdownIt from 'markdown-it'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const DATABASES = ['postgres', 'mysql', 'sqlite', 'none'] as const
export type DatabaseName = (typeof DATABASES)[number]

/** TypeScript from a page. `line` is the page's line on which `code` starts. */
export interface Block {
  line: number
  code: string
  runs: boolean
  /** Set if other blocks import this one by a relative path. */
  file?: string
}

/** Blocks that run in order in one process, on one new database. */
export interface Program {
  page: string
  line: number
  database: DatabaseName
  sql: string[]
  blocks: Block[]
  outputs: string[]
}

export interface Page {
  path: string
  programs: Program[]
  links: string[]
  anchors: string[]
  /** Markup that would leave an example unchecked. */
  mistakes: string[]
}

const markdown = new MarkdownIt({ html: true })

/** The paths of the project's Markdown pages, from its root. */
export function listPages(): string[] {
  const entries = (folder: string) => readdirSync(join(ROOT, folder), { withFileTypes: true })
  const subfolders = (folder: string) =>
    entries(folder).flatMap((entry) => (entry.isDirectory() ? join(folder, entry.name) : []))
  const folders = ['.', 'docs', ...subfolders('docs'), 'examples', ...subfolders('examples'), ...subfolders('packages')]
  return folders.flatMap((folder) =>
    entries(folder).flatMap(({ name }) => (name.endsWith('.md') ? join(folder, name) : [])),
  )
}

/** A package's README is written for its own tarball. Every other page is written for the install from Git. */
export function isPackagePage(path: string): boolean {
  return path.startsWith('packages/')
}

/** Reads a page in the notation that CONTRIBUTING.md describes. */
export function readPage(path: string, text?: string, root = ROOT): Page {
  const page: Page = { path, programs: [], links: [], anchors: [], mistakes: [] }
  const slugger = new GithubSlugger()
  const start = (database: DatabaseName, line: number): Program => {
    const program = { page: path, line, database, sql: [], blocks: [], outputs: [] }
    page.programs.push(program)
    return program
  }
  let program = start('postgres', 1)

  const tokens = markdown.parse(text ?? readFileSync(join(root, path), 'utf8'), {})
  for (const [index, token] of tokens.entries()) {
    const line = (token.map?.[0] ?? 0) + 1
    const mistake = (what: string) => page.mistakes.push(`${path}:${line}: ${what}`)

    if (token.type === 'inline') {
      const children = token.children ?? []
      page.links.push(...children.flatMap((child) => child.attrGet('href') ?? child.attrGet('src') ?? []).map(String))
      if (tokens[index - 1]?.type !== 'heading_open') continue
      page.anchors.push(slugger.slug(children.map((child) => child.content).join('')))
    } else if (token.type === 'fence') {
      const { info, content: code } = token
      if (!isPackagePage(path) && /['"]@txscope\//.test(code)) mistake('the install from Git has no "@txscope/…"')
      if (info === 'ts' || info === 'ts no-run') program.blocks.push({ line: line + 1, code, runs: info === 'ts' })
      else if (info === 'sql run') program.sql.push(code)
      else if (info === 'text output') program.outputs.push(code)
      else if (/^$|\s|^([cm]?[jt]sx?|(java|type)script)$/i.test(info)) mistake(`"\`\`\`${info}" would go unchecked`)
    } else if (token.type === 'html_block' && token.content.startsWith('<!--')) {
      const [head = '', ...body] = token.content.replace(/^<!--|-->\s*$/g, '').split('\n')
      const [kind, argument] = head.trim().split(/\s+/)
      const code = body.join('\n')
      const database = DATABASES.find((name) => name === argument)
      if (kind === 'database:' && database) program = start(database, line)
      else if (kind === 'sql' && !argument) program.sql.push(code)
      else if (kind === 'ts' && !argument) program.blocks.push({ line: line + 1, code, runs: true })
      else if (kind === 'ts' && /^\.\/\S+\.ts$/.test(argument ?? '')) {
        program.blocks.push({ line: line + 1, code, runs: false, file: argument })
      } else if (!kind?.startsWith('prettier-ignore')) mistake(`"<!-- ${head.trim()}" is no known instruction`)
    }
  }
  page.programs = page.programs.filter(({ blocks, sql, outputs }) => blocks.length + sql.length + outputs.length > 0)
  return page
}

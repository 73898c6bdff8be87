import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from './page.js'

/** A template with fewer characters of its own would match nearly any message. */
const MIN_FIXED_CHARACTERS = 16
/** The MongoDB driver retries this one by itself. */
const INTERNAL_ERRORS = ['NeedsFreshStart']

const sources: string[] = readdirSync(join(ROOT, 'packages')).flatMap((name) => {
  const folder = join(ROOT, 'packages', name, 'src')
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  return files.map((file) => readFileSync(join(folder, file), 'utf8'))
})
const page = readFileSync(join(ROOT, 'docs/troubleshooting.md'), 'utf8')
const errors = entriesUnder('Errors')
const warnings = entriesUnder('Warnings')

/** The text under each subheading of a section, by that subheading. */
function entriesUnder(heading: string): Map<string, string> {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? ''
  const [, ...entries] = section.split(/^### /m)
  return new Map(entries.map((entry) => [entry.slice(0, entry.indexOf('\n')), entry]))
}

/** Each paragraph of a `text` fence is one message, wrapped to fit the page. */
function quotesIn(entry: string): string[] {
  const fences = [...entry.matchAll(/^```text\n([^]*?)\n```$/gm)]
  return fences.flatMap(([, text = '']) => text.split('\n\n')).map((quote) => quote.replaceAll('\n', ' '))
}

function allMatches(pattern: RegExp): string[] {
  return [...new Set(sources.flatMap((source) => [...source.matchAll(pattern)].map(([, match = '']) => match)))].sort()
}

/** An expression as its fixed text, with `undefined` for each part that is computed. */
function partsOf(node: ts.Node): (string | undefined)[] {
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isTemplateExpression(node)) {
    return [node.head.text, ...node.templateSpans.flatMap(({ literal }) => [undefined, literal.text])]
  }
  const isSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken
  return isSum ? [...partsOf(node.left), ...partsOf(node.right)] : [undefined]
}

/** A pattern for each message that the source can put together. */
function messagesIn(source: string): RegExp[] {
  const patterns: RegExp[] = []
  const visit = (node: ts.Node): void => {
    const parts = partsOf(node)
    if (parts.join('').length < MIN_FIXED_CHARACTERS) return void ts.forEachChild(node, visit)
    const escaped = parts.map((part) => part?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') ?? '.*')
    patterns.push(new RegExp(`^${escaped.join('')}$`))
  }
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest))
  return patterns
}

/** Whether a file that mentions `name` can make this message. */
function isRealMessage(name: string, message: string): boolean {
  const mention = name === 'LimitExceededError' ? /LimitExceededError|OverloadError/ : new RegExp(name)
  return sources.some((source) => mention.test(source) && messagesIn(source).some((pattern) => pattern.test(message)))
}

test('every error class of every package has an entry, and nothing else has', () => {
  const names = allMatches(/class \w+ extends \w*Error \{\s+override readonly name = '(\w+)'/g)
  expect([...errors.keys()].sort()).toEqual(names.filter((name) => !INTERNAL_ERRORS.includes(name)))
  // A class that is written another way must not slip past. The two more are the base and a nameless subclass.
  expect(allMatches(/class (\w+) extends \w*Error\b/g)).toEqual([...names, 'OverloadError', 'TransactionError'].sort())
})

test("every code is an error's or has an entry as a warning", () => {
  const ofErrors = allMatches(/readonly code = '(TXSCOPE_\w+)'/g)
  const ofRefusals = allMatches(/new RequestRefusedError\(\s*\d+,\s*'(TXSCOPE_\w+)'/g)
  const others = allMatches(/'(TXSCOPE_[A-Z_]+)'/g).filter((code) => ![...ofErrors, ...ofRefusals].includes(code))
  expect([...warnings.keys()]).toEqual(others)
  for (const code of ofRefusals) expect(errors.get('RequestRefusedError')).toContain(code)
  const reference = readFileSync(join(ROOT, 'docs/reference.md'), 'utf8')
  for (const code of ofErrors) expect(reference).toContain(`\`${code}\``)
})

test.for([...errors, ...warnings])('the entry for %s quotes real messages', ([name, entry]) => {
  const quotes = quotesIn(entry).map((quote) => quote.replace(`${name}: `, ''))
  expect(quotes).not.toEqual([])
  // A Violation's message goes on with a timeline, which docs/testing.md prints in full.
  const rest = name === 'Violation' ? "\n\n\n\nTo run this order alone, pass replay: 'A'." : ''
  expect(quotes.filter((quote) => !isRealMessage(name, quote + rest))).toEqual([])
})

test('a message with one word changed is not taken for a real one', () => {
  const [quote = ''] = quotesIn(warnings.get('TXSCOPE_OVERLAP') ?? '')
  expect(isRealMessage('TXSCOPE_OVERLAP', quote.replace('Await', 'Finish'))).toBe(false)
})

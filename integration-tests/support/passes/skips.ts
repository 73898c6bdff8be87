import type { TestRecord } from './record.js'

/** What `OptionalServer.title()` adds to the title of a suite that cannot run. */
const EXCUSE = / \[skipped: (.*)\]$/s

const NEEDS_NEWER_NODE = /\bneeds? Node \d/

/** Why the test's title, or that of one of its suites, says that it cannot run here. */
export function excuseOf({ titles }: TestRecord): string | undefined {
  return titles.map((title) => EXCUSE.exec(title)?.[1]).find(Boolean)
}

/** A suite in a file, by its titles as they are where it can run. */
export interface Suite {
  file: string
  name: string
}

/** The suites that were skipped because Node was too old, and that no pass has run since. */
export function awaitingNewerNode(tests: TestRecord[]): Suite[] {
  const suites = new Map<string, Suite>()
  for (const test of tests) {
    if (!needsNewerNode(test)) continue
    const depth = test.titles.findIndex((title) => EXCUSE.test(title)) + 1
    const name = nameOf(test.titles.slice(0, depth))
    suites.set(`${test.file} ${name}`, { file: test.file, name })
  }
  const ran = tests.filter((test) => test.ran)
  return [...suites.values()].filter(
    ({ file, name }) => !ran.some((test) => test.file === file && nameOf(test.titles).startsWith(name)),
  )
}

/**
 * The tests and suites that no pass ran, and for which none gave a reason. A test that is declared for several databases
 * or libraries has run if it ran on one, so tests are told apart by their own titles.
 */
export function skippedInSilence(all: TestRecord[]): string[] {
  // An old Node is no reason. Such a suite must have run on the new one, and its tests are judged by what they did there.
  const tests = all.filter((test) => !needsNewerNode(test))
  const ran = new Set(tests.filter((test) => test.ran).map(({ titles }) => titles.at(-1)))
  const excused = new Set(tests.filter(hasReason).map(placeOf))
  const silent = tests.filter((test) => !ran.has(test.titles.at(-1)) && !excused.has(placeOf(test))).map(placeOf)
  return [...new Set([...silent, ...awaitingNewerNode(all).map(({ file, name }) => `${file}: ${name}`)])]
}

function hasReason(test: TestRecord): boolean {
  return (test.note ?? excuseOf(test)) !== undefined
}

function needsNewerNode(test: TestRecord): boolean {
  return NEEDS_NEWER_NODE.test(excuseOf(test) ?? '')
}

function placeOf({ file, titles }: TestRecord): string {
  return `${file}: ${nameOf(titles)}`
}

/** As Vitest's `-t` sees it. */
function nameOf(titles: string[]): string {
  return titles.map((title) => title.replace(EXCUSE, '')).join(' ')
}

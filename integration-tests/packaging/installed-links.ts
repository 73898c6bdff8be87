import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { brokenLinks, linkedPaths } from '../docs/broken-links.js'
import { readPage } from '../docs/page.js'

/** Follows the links of an installed package's README, and of each page that they lead to. None may leave the package. */
export function followLinks(folder: string): { pages: string[]; broken: string[] } {
  const pages = new Set(['README.md'])
  const broken: string[] = []
  for (const path of pages) {
    const page = readPage(path, undefined, folder)
    const targets = linkedPaths(page)
    const outside = targets.filter((target) => target.startsWith('..'))
    broken.push(...[...brokenLinks(page, folder), ...outside].map((link) => `${path}: ${link}`))
    for (const target of targets) {
      if (target.endsWith('.md') && !outside.includes(target) && existsSync(join(folder, target))) pages.add(target)
    }
  }
  return { pages: [...pages], broken }
}

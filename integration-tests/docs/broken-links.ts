import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readPage, ROOT, type Page } from './page.js'

/** The page's relative links that lead to no file, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  return page.links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false
    const [file = '', anchor] = link.split('#').map(decodeURIComponent)
    const path = join(dirname(page.path), file)
    if (file && !existsSync(join(ROOT, path))) return true
    if (!anchor || (file && !file.endsWith('.md'))) return false
    return !(file ? readPage(path) : page).anchors.includes(anchor)
  })
}

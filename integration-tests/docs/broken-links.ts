import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isPackagePage, readPage, ROOT, type Page } from './page.js'

/** The page's relative links that lead to no file under `root`, or to no heading in it. */
export function brokenLinks(page: Page, root = ROOT): string[] {
  return relativeLinks(page).filter((link) => {
    const [file = '', anchor] = link.split('#').map(decodeURIComponent)
    const path = join(dirname(page.path), file)
    if (file && !existsSync(join(root, path))) return true
    if (!anchor || (file && !file.endsWith('.md'))) return false
    return !(file ? readPage(path, undefined, root) : page).anchors.includes(anchor)
  })
}

/** The other files that the page links to, as paths from the root. */
export function linkedPaths(page: Page): string[] {
  const files = relativeLinks(page).map((link) => decodeURIComponent(link.replace(/#.*/, '')))
  return files.filter((file) => file !== '').map((file) => join(dirname(page.path), file))
}

/**
 * What the page links to that is missing where the page is installed. This goes by the manifest's `files`, to be quick.
 * The packaging tests follow the links in real installs.
 */
export function unshippedPaths(page: Page): string[] {
  const folder = isPackagePage(page.path) ? dirname(page.path) : '.'
  const { files } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) as { files: string[] }
  const shipped = [...files, 'README.md', 'LICENSE', 'package.json']
    .filter((pattern) => !pattern.startsWith('!'))
    .map((pattern) => new RegExp(`^${join(folder, pattern).replace('/**', '').replace('*', '[^/]+')}(/|$)`))
  return linkedPaths(page).filter((path) => !shipped.some((pattern) => pattern.test(path)))
}

function relativeLinks({ links }: Page): string[] {
  return links.filter((link) => !/^[a-z]+:/.test(link))
}

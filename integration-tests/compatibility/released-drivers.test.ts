import { join } from 'node:path'
import { describe, test } from 'vitest'
import { ReleasedTree } from './released-tree.js'
import { releases } from './releases.js'

// The release's own test files run its conformance suite on its drivers, and skip a missing server in the usual way.
for (const release of releases) {
  for (const database of ['postgres', 'mariadb', 'sqlite']) {
    const title = release.title(`its ${database} driver passes its conformance suite on today's core`)
    if (release.missing) test.skip(title)
    else describe(title, () => collect(release, `integration-tests/drivers/${database}.test.ts`))
  }
}

/** The tree goes as soon as the file has loaded, because no hook would run if a filter left none of its tests. */
async function collect(release, testFile) {
  const tree = new ReleasedTree()
  try {
    tree.checkOut(release)
    await import(join(tree.folder, testFile))
  } finally {
    tree.remove()
  }
}

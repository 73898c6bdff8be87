// Brings the derived fields of each package's manifest, and of the root's, up to date.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFields, withFields } from './package-manifest.js'
import { packages, root } from './packages.js'
import { rootFields } from './root-manifest.js'

for (const owner of packages) update(join(root, 'packages', owner.folder, 'package.json'), packageFields(owner))
update(join(root, 'package.json'), rootFields())

function update(path, fields) {
  const text = readFileSync(path, 'utf8')
  const updated = `${JSON.stringify(withFields(JSON.parse(text), fields), null, 2)}\n`
  if (updated !== text) writeFileSync(path, updated)
}

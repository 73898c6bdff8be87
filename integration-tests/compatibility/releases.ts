import { spawnSync } from 'node:child_process'
import { root } from '../../tools/scripts/packages.js'

/** Every release whose packages must go on working. A new release is one more line. */
const RELEASES = [
  // The whole hash, which no later commit can make ambiguous.
  { version: '0.1.0', commit: '337d35893c5cdb158cba9e4978dfc7dd58353158' },
]

/** For `describe.skipIf(release.missing)(release.title('…'), …)`. */
export interface Release {
  commit: string
  missing: boolean
  /** The suite's title, with the version, and with the reason if it is skipped. */
  title(suite: string): string
}

export const releases = RELEASES.map(findRelease)

/** Unlike a missing server, missing history is no error in CI, which may well run on an archive or a shallow clone. */
function findRelease({ version, commit }: (typeof RELEASES)[number]): Release {
  const { error, status } = spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root })
  if (status === 0) return { commit, missing: false, title: (suite) => `release ${version}: ${suite}` }

  const reason = error
    ? `git cannot be run (${error.message}). Install it.`
    : `git does not find commit ${commit.slice(0, 7)} here. Use a full clone, or run: git fetch --unshallow`
  process.stderr.write(`Skipping the tests of release ${version}: ${reason}\n`)
  return { commit, missing: true, title: (suite) => `release ${version}: ${suite} [skipped: ${reason}]` }
}

import { root } from '../../tools/scripts/packages.js'
import { run } from './run.js'

/**
 * Commits the working tree as it is to a new repository in `folder`. The checkout's own history plays no part,
 * so it may be shallow, detached, behind the files, or absent.
 */
export async function commitWorkingTree(folder: string): Promise<void> {
  // A developer's settings could ask to sign the commit, or run hooks.
  const env = { GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' }
  const git = (...args: string[]) => run('git', [`--git-dir=${folder}`, `--work-tree=${root}`, ...args], root, env)
  await run('git', ['init', '--bare', folder], root, env)
  await git('add', '--all')
  await git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--message=Working tree')
}

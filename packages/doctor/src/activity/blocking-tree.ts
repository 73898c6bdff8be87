import { describeSession, type Session } from './session.js'

/**
 * Draws each waiter once, under the nearest of those that it waits for. The roots wait for nobody whom the server
 * names, or are in a deadlock that it has yet to break.
 */
export function blockingTree(sessions: Session[]): { roots: Session[]; lines: string[] } {
  const byId = new Map(sessions.map((session) => [session.id, session]))
  const blockersOf = (session: Session): Session[] => session.blockedBy.flatMap((id) => byId.get(id) ?? [])
  const waiters = sessions.filter((session) => session.waitMs !== null)
  const involved = [...new Set([...waiters.flatMap(blockersOf), ...waiters])]

  const placed = new Set<Session>()
  const children = new Map<Session, Session[]>()
  const roots: Session[] = []
  const plant = (newRoots: Session[]): void => {
    roots.push(...newRoots)
    const queue = [...newRoots]
    for (const root of newRoots) placed.add(root)
    for (const parent of queue) {
      const found = waiters.filter((waiter) => !placed.has(waiter) && waiter.blockedBy.includes(parent.id))
      for (const child of found) placed.add(child)
      children.set(parent, found)
      queue.push(...found)
    }
  }
  plant(involved.filter((session) => blockersOf(session).length === 0))
  for (const session of involved) if (!placed.has(session)) plant([session])

  const draw = (session: Session, head: string, indent: string): string[] => [
    head + describeSession(session),
    ...(children.get(session) ?? []).flatMap((child, index, { length }) =>
      index === length - 1 ? draw(child, `${indent}└─ `, `${indent}   `) : draw(child, `${indent}├─ `, `${indent}│  `),
    ),
  ]
  return { roots, lines: roots.flatMap((root) => draw(root, '', '')) }
}

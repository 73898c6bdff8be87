const WIDTH = 30

/** Draws a bar that grows in place on a terminal. Elsewhere it prints a line at most once a second. */
export function showProgress(name: string, total: number): (finished: number, isLast: boolean) => void {
  const { isTTY } = process.stdout
  let drawnAt = -Infinity
  return (finished, isLast) => {
    if (!isLast && performance.now() - drawnAt < (isTTY ? 50 : 1000)) return
    drawnAt = performance.now()
    const bar = '#'.repeat(Math.floor((WIDTH * finished) / total)).padEnd(WIDTH, '.')
    process.stdout.write(
      `${isTTY ? '\r' : ''}${name.padEnd(8)} ${bar} ${finished}/${total}${isLast || !isTTY ? '\n' : ''}`,
    )
  }
}

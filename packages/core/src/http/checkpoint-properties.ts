/**
 * Notes a request's own properties. The function that it returns takes off those that were added since, and puts back
 * those that were replaced, unless `isLeftAlone`.
 */
export function checkpointProperties(request: object, isLeftAlone?: (name: string) => boolean): () => void {
  const names = Object.keys(request)
  const saved = (isLeftAlone ? names.filter((name) => !isLeftAlone(name)) : names).map(
    (name) => [name, Object.getOwnPropertyDescriptor(request, name)!] as const,
  )
  return () => {
    // Middleware takes its own leavings, such as `req.session`, as a sign that it has run, and would not run again.
    for (const name of Object.keys(request)) if (!names.includes(name)) Reflect.deleteProperty(request, name)
    // `request.account ??= await load()` must not keep a row that the failed attempt read.
    for (const [name, descriptor] of saved) Reflect.defineProperty(request, name, descriptor)
  }
}

/** A lock failed in a way that the next try avoids. */
export class NeedsFreshStart extends Error {
  override readonly name = 'NeedsFreshStart'
}

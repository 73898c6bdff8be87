/** A place in the lock table or behind a throttle. Its holder calls `leave` once, whether or not it was admitted. */
export interface Ticket<Report = void> {
  readonly isAdmitted: boolean
  /** Called when a ticket that had to wait is admitted. */
  onAdmit: (() => void) | undefined
  leave(report: Report): void
}

/**
 * How long a server may take to connect or to answer. The client keeps this limit: one set on the server would hide
 * the timeouts that the doctor came to read.
 */
export const PATIENCE_MS = 10_000

export function generateClient(): void

import { describeDrizzle } from './describe-drizzle.js'
import { loadVersion } from './version.js'

await describeDrizzle(await loadVersion('drizzle-orm'))

import * as nest from '../../tools/nest-12/index.js'
import { describeNest } from './describe-nest.js'

await describeNest(nest)

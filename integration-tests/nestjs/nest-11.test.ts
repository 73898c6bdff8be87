import { vi } from 'vitest'
import * as nest from '../../tools/nest-11/index.js'
import { describeNest } from './describe-nest.js'

// In this workspace @txscope/nestjs finds Nest 12 beside itself. These give it the real Nest 11, as an install would.
vi.mock('@nestjs/common', async () => (await import('../../tools/nest-11/index.js')).common)
vi.mock('@nestjs/common/constants.js', async () => (await import('../../tools/nest-11/index.js')).constants)
vi.mock(
  '@nestjs/common/enums/route-paramtypes.enum.js',
  async () => (await import('../../tools/nest-11/index.js')).routeParamtypes,
)
vi.mock('@nestjs/core', async () => (await import('../../tools/nest-11/index.js')).core)

await describeNest(nest)

import { Module, type OnApplicationShutdown } from '@nestjs/common'
import { Pool } from 'pg'

@Module({
  providers: [{ provide: Pool, useFactory: () => new Pool({ connectionString: process.env.DATABASE_URL }) }],
  exports: [Pool],
})
export class PoolModule implements OnApplicationShutdown {
  constructor(private readonly pool: Pool) {}

  /** By now the server has stopped, and the open transactions have ended. */
  async onApplicationShutdown(): Promise<void> {
    await this.pool.end()
  }
}

import type { IncomingMessage } from 'node:http'
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common'

/** Stands in for real authentication. */
@Injectable()
export class TellerGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return context.switchToHttp().getRequest<IncomingMessage>().headers['x-role'] === 'teller'
  }
}

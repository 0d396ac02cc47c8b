import { Controller, Get, Headers, type MessageEvent, Redirect, Sse } from '@nestjs/common'
import { ApiOkResponse } from '@nestjs/swagger'
import { map, type Observable, range } from 'rxjs'

@Controller()
export class AppController {
  // The decorators are those that the Swagger plugin of Nest's CLI adds.
  @Get()
  @ApiOkResponse({ type: String })
  getHello(): string {
    return 'Hello World!'
  }

  @Get('code')
  @ApiOkResponse({ type: String })
  getCode(): string {
    return '123456'
  }

  @Get('favourite')
  @Redirect('/cats/1', 302)
  getFavourite() {}

  @Sse('sse')
  sse(@Headers() headers: Record<string, string>): Observable<MessageEvent> {
    const first = Number(headers['last-event-id'] ?? 0) + 1
    return range(first, 2).pipe(map((count) => ({ id: String(count), retry: 10, data: { count } })))
  }
}

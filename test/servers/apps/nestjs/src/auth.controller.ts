import {
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  HttpCode,
  Post,
  Put,
  Req,
  Res,
  UnauthorizedException,
  UseGuards,
} from '@nestjs/common'
import { ApiBearerAuth, ApiConsumes, ApiOkResponse, ApiProperty } from '@nestjs/swagger'
import { doubleCsrf } from 'csrf-csrf'
import type { Request, Response } from 'express'

export const csrf = doubleCsrf({
  getSecret: () => 'only for this test',
  getSessionIdentifier: (request) => request.cookies.session ?? '',
  cookieName: 'csrf',
  cookieOptions: { secure: false, httpOnly: false },
})

class SignInDto {
  @ApiProperty()
  username: string

  @ApiProperty()
  password: string
}

class Token {
  @ApiProperty()
  access_token: string
}

class Profile {
  @ApiProperty()
  nickname: string
}

class AuthGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    if (context.switchToHttp().getRequest().headers.authorization === 'Bearer token-of-ann') return true
    throw new UnauthorizedException()
  }
}

@Controller('auth')
export class AuthController {
  @Post('login')
  @HttpCode(200)
  @ApiConsumes('application/x-www-form-urlencoded')
  @ApiOkResponse({ type: Token })
  signIn(
    @Body() { username, password }: SignInDto,
    @Req() request: Request,
    @Res({ passthrough: true }) res: Response,
  ) {
    if (password !== 'p&ss w+rd=é') throw new UnauthorizedException('Wrong password')
    res.cookie('session', username, { httpOnly: true })
    request.cookies.session = username
    csrf.generateCsrfToken(request, res)
    return { access_token: `token-of-${username}` }
  }

  @Get('profile')
  @UseGuards(AuthGuard)
  @ApiBearerAuth()
  @ApiOkResponse({ type: Profile })
  getProfile(): Profile {
    return { nickname: 'ann' }
  }

  // The guard is forgotten here.
  @Get('secrets')
  @ApiBearerAuth()
  getSecrets() {
    return []
  }

  @Put('nickname')
  setNickname(@Body() { nickname }: Profile, @Req() request: Request) {
    return { user: request.cookies.session, nickname }
  }
}
